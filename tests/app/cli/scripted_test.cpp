// What an author's own tests use: run --expect, and the debugger with commands from a pipe.

#include <QTest>

#include "tests/support/cli.h"
#include "tests/support/listing.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

constexpr const char* reads_buttons = "ld a,$10 | ldh [$00],a | Loop: | ldh a,[$00] | ld [wByte],a | jr Loop";

}  // namespace

class ScriptedTest : public QObject {
    Q_OBJECT

    std::optional<Scratch> folder_;

    void build(std::string_view listing) {
        const auto [rom, symbols] = assemble_listing(listing);
        folder_->write("game.gb", rom);
        folder_->write("game.sym", symbols + "02:7FFE Far\n");
    }

    CliResult run(const QString& options) { return run_cli(*folder_, "run game.gb --frames 2 " + options); }

    CliResult debug(QString commands, const QString& options = {}) {
        return run_cli(*folder_, ("debug game.gb " + options).trimmed(),
                       commands.replace(" | ", "\n").toUtf8());
    }

private slots:
    void init() {
        folder_.emplace();
        build(reads_buttons);
    }

    void a_run_fails_for_each_expectation_that_is_false_and_still_reports() {
        QCOMPARE(run("--expect [wByte]==$DF --expect pc>=Loop").status, 0);
        const CliResult result = run("--expect 1 --expect [wByte]==0 --expect 1/0 --json");
        QCOMPARE(result.status, 1);
        QCOMPARE(result.json()["frames"], 2);
        VERIFY_SAYS(result.messages,
                    "game.gb failed in frame 2: \"[wByte]==0\" is false; \"1/0\" has no value");
        QCOMPARE(run("--expect wMissing").status, 2);
    }

    void a_crash_or_a_missed_end_fails_only_a_run_that_expects_something() {
        QCOMPARE(run("--until ld-b-b").status, 0);
        QCOMPARE(run("--until ld-b-b --expect 1").status, 1);
        build("ld b,b");
        QCOMPARE(run("--until ld-b-b --expect 1").status, 0);
        build("db $DD");
        QCOMPARE(run("--json").status, 0);
        VERIFY_SAYS(run("--expect 1").messages, "crashed on an illegal opcode");
        QCOMPARE(run("--expect 1").status, 1);
    }

    void a_symbol_is_peeked_in_its_own_bank() {
        QCOMPARE(run("--json --peek wByte --peek Far --peek Loop+1:2").json()["memory"].toObject(),
                 QJsonObject({{"wByte", "DF"}, {"Far", "02"}, {"Loop+1:2", "00EA"}}));
        QCOMPARE(run("--peek wMissing").status, 2);
    }

    void an_assertion_that_is_false_or_mistyped_ends_the_session() {
        QCOMPARE(debug("assert pc == $100 | mistake").status, 0);
        for (const QString expression : {"pc == 0", "wMissing"}) {
            const CliResult result = debug("step | assert " + expression + " | print 77");
            QCOMPARE(result.status, 1);
            VERIFY_SAYS(result.messages, "line 2: assert: ");
            QVERIFY(!result.output.contains("(77)"));
        }
    }

    void quit_gives_the_status() {
        QCOMPARE(debug("quit 3 + 4").status, 7);
        QCOMPARE(debug("quit").status, 0);
    }

    void a_limit_in_frames_ends_what_would_never_stop() {
        QCOMPARE(debug("frame 2 | frame 3", "--frames 5").status, 0);
        for (const char* endless : {"continue", "exec halt", "frame 3 | reset | frame 3"}) {
            const CliResult result = debug(endless, "--frames 5");
            QCOMPARE(result.status, 1);
            VERIFY_SAYS(result.messages, "more than the 5 frames");
        }
    }

    void buttons_are_held_with_those_of_the_input_file() {
        folder_->write("keys", "0 b\n");
        QCOMPARE(
            debug(
                "buttons a+start | frame | assert [wByte] == $D4 | buttons - | frame | assert [wByte] == $DD",
                "--input keys")
                .messages,
            "");
        VERIFY_SAYS(debug("buttons x").messages, "join a, b, start");
    }

    void a_reset_keeps_breakpoints_and_cartridge_ram() {
        QCOMPARE(debug("frame 2 | set [01:A000] = 7 | break Loop | reset | assert pc == $100 | continue | "
                       "assert pc == Loop && [01:A000] == 7")
                     .messages,
                 "");
    }

    void screenshots_and_states_are_those_of_a_run() {
        const QString hash = run("--json --screenshot run.ppm").json()["state_hash"].toString();
        VERIFY_SAYS(
            debug("frame 2 | screenshot debug.ppm | save-state s | frame | load-state s | hash").output,
            "frames 2, state_hash " + hash);
        QCOMPARE(folder_->read("debug.ppm"), folder_->read("run.ppm"));
    }

    void a_state_from_before_a_rebuild_loads_if_the_author_insists() {
        debug("frame 2 | set [$C100] = 9 | save-state s");
        build(std::string(reads_buttons) + " | nop | ret");
        VERIFY_SAYS(debug("load-state s").messages, "another version of this game. Add \"anyway\"");
        const CliResult result =
            debug("load-state s anyway | frame | assert [$C100] == 9 && [Loop+8] == $C9 | hash");
        QCOMPARE(result.messages, "");
        VERIFY_SAYS(result.output, "frames 3");
    }

    void a_start_that_named_a_command_still_names_it() {
        QCOMPARE(debug("st | ne | reverse-s | assert pc == $101").messages, "");
    }
};

QTEST_APPLESS_MAIN(ScriptedTest)
#include "scripted_test.moc"
