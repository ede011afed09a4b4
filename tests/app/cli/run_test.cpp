#include <QJsonArray>
#include <QTest>
#include <ctime>

#include "tests/support/archives.h"
#include "tests/support/cli.h"
#include "tests/support/listing.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

// Sends E9 over the cable, adds one to A000, and then copies the A, B, Select and Start keys to C000.
const Bytes program{
    0x3E, 0xE9, 0xE0, 0x01, 0x3E, 0x81, 0xE0, 0x02,        // SB, SC
    0x3E, 0x0A, 0xEA, 0x00, 0x00, 0x21, 0x00, 0xA0, 0x34,  // open the RAM; inc [$A000]
    0x06, 0x2A, 0x40,                                      // ld b,42; ld b,b
    0x3E, 0x10, 0xE0, 0x00,                                // select the keys
    0xF0, 0x00, 0xEA, 0x00, 0xC0, 0x18, 0xF9,              // loop: copy P1
};

}  // namespace

class RunTest : public QObject {
    Q_OBJECT

    std::optional<Scratch> folder_;

    CliResult cli(const QString& arguments) { return run_cli(*folder_, arguments); }
    QJsonObject report(const QString& options) { return cli("run game.gb --json " + options).json(); }

private slots:
    void init() {
        folder_.emplace().write("game.gb", make_rom({.type = 0x10, .ram_code = 2, .program = program}));
        folder_->write(
            "busy.gb",
            make_rom({.type = 0x10, .ram_code = 2, .color = true, .program = restless_program(1)}));
        folder_->write("keys.txt", "2 a\n7 start\n");
    }

    void every_level_of_the_jit_gives_the_interpreters_state_and_its_own_figures() {
        const QString run = "run busy.gb --json --stats --frames 20 ";
        const QJsonObject expected = cli(run + "--engine interpreter").json();
        QVERIFY(!expected["stats"].toObject().contains("blocks_compiled"));
        for (int level = 0; level <= 3; ++level) {
            const QJsonObject json = cli(run + "--engine jit --opt " + QString::number(level)).json();
            QCOMPARE(json["state_hash"], expected["state_hash"]);
            if (json["stats"]["engine"] != "jit") {
                QSKIP("The JIT does not run on this computer.");
            }
            QCOMPARE(json["stats"]["opt"], level);
            QVERIFY(json["stats"]["blocks_per_frame"].toDouble() > 0);
            QVERIFY(json["stats"]["hottest_blocks"][0]["runs"].toInt() > 0);
        }
        QCOMPARE(cli(run + "--opt 4").status, 2);
    }

    void ram_starts_with_noise_or_on_request_with_zeros_in_every_console() {
        const auto work_ram = [&](const QString& options) {
            return report("--frames 1 --peek D000:4" + options)["memory"].toObject()["D000:4"].toString();
        };
        QVERIFY(work_ram("") != "00000000");
        QCOMPARE(work_ram(" --ram noise"), work_ram(""));
        QCOMPARE(work_ram(" --ram zeros"), "00000000");
        const QJsonObject pair =
            cli("link game.gb game.gb --json --frames 1 --peek FF90:2 --ram zeros").json();
        QCOMPARE(pair["consoles"][1]["memory"]["FF90:2"], "0000");
        QCOMPARE(cli("run game.gb --frames 1 --ram ones").status, 2);
    }

    void the_report_has_the_registers_the_memory_and_the_serial_output() {
        const CliResult result = cli("run --peek 0150:2 game.gb --frames 3 --peek A000 --json");
        QCOMPARE(result.status, 0);
        QCOMPARE(result.messages, "");
        const QJsonObject json = result.json();
        QCOMPARE(json["frames"], 3);
        QCOMPARE(json["stopped"], "frames");
        QCOMPARE(json["registers"]["b"], 42);
        QCOMPARE(json["registers"]["sp"], 0xFFFE);
        QCOMPARE(json["memory"], (QJsonObject{{"0150:2", "3EE9"}, {"A000", "00"}}));
        QCOMPARE(json["serial"], "é");
        QCOMPARE(json["state_hash"].toString().size(), 16);
        QCOMPARE(folder_->listing(), "busy.gb game.gb keys.txt");
        VERIFY_SAYS(cli("run game.gb --frames 3").output, "b=2A");
    }

    void a_run_can_stop_at_the_software_breakpoint() {
        const QJsonObject json = report("--frames 9 --until ld-b-b");
        QCOMPARE(json["stopped"], "ld-b-b");
        QCOMPARE(json["frames"], 0);
        QCOMPARE(json["registers"]["pc"], 0x150 + 20);
    }

    void the_header_chooses_the_model_unless_it_is_given() {
        QCOMPARE(report("--frames 0")["registers"].toObject()["a"], 0x01);
        QCOMPARE(report("--frames 0 --model cgb-c")["registers"].toObject()["a"], 0x11);
    }

    void a_button_is_held_once_its_frames_have_finished() {
        QCOMPARE(report("--frames 2 --input keys.txt --peek C000")["memory"].toObject()["C000"], "DF");
        QCOMPARE(report("--frames 3 --input keys.txt --peek C000")["memory"].toObject()["C000"], "DE");
    }

    void the_stats_count_what_the_files_get() {
        const QJsonObject stats =
            report("--frames 60 --stats --audio a.wav --screenshot a.ppm --engine reference")["stats"]
                .toObject();
        QCOMPARE(stats["engine"], "reference");
        QCOMPARE(stats["lines_output"], 60 * 144);
        QVERIFY(std::abs(stats["samples_output"].toInt() - 60.0 * 70224 * 48000 / 4194304) < 20);
        QCOMPARE(folder_->read("a.wav").size(), 44U + 4 * stats["samples_output"].toInt());
        QVERIFY(text_of(folder_->read("a.ppm")).starts_with("P6\n160 144\n"));
    }

    void the_state_is_the_same_without_picture_and_sound() {
        const QJsonObject whole = cli("run busy.gb --frames 20 --json").json();
        QVERIFY(whole.contains("state_hash"));
        QCOMPARE(cli("run busy.gb --frames 20 --json --no-video --no-audio").json(), whole);
    }

    void a_save_is_read_and_written_and_its_clock_follows_emulated_time() {
        for (const int runs : {1, 2}) {
            const auto before = std::time(nullptr);
            QCOMPARE(cli("run game.gb --frames 120 --save a.sav").status, 0);
            Bytes save = folder_->read("a.sav");
            QCOMPARE(save.size(), 0x2000U + 48);
            QCOMPARE(save[0], runs - 1);
            QCOMPARE(save[0x2000], 2 * runs);
            QVERIFY(ByteReader(std::span(save).last(8)).number<i64>() >= before);
            save[save.size() - 6] = 0;
            folder_->write("a.sav", save);
        }
    }

    void a_long_save_is_copied_before_it_is_shortened() {
        folder_->write("a.sav", noise(0x40000));
        VERIFY_SAYS(cli("run game.gb --frames 1 --save a.sav").messages, "a.sav.bak");
        QCOMPARE(folder_->read("a.sav.bak"), noise(0x40000));
    }

    void a_run_in_two_parts_reports_what_one_run_does() {
        for (const QString start :
             {"run game.gb", "run busy.gb", "link busy.gb game.gb --input2 keys.txt",
              "link busy.gb game.gb --adapter", "link game.gb busy.gb game.gb busy.gb --input4 keys.txt"}) {
            const QString common = start + " --input keys.txt --peek C000 --json --frames ";
            QCOMPARE(cli(common + "5 --save-state s").status, 0);
            QCOMPARE(cli(common + "1 --load-state s --save-state s").status, 0);
            QCOMPARE(cli(common + "4 --load-state s").output, cli(common + "10").output);
        }
    }

    void an_illegal_opcode_is_a_warning() {
        folder_->write("bad.gb", make_rom({.program = {0xDD}}));
        const CliResult result = cli("run bad.gb --frames 4 --json");
        QCOMPARE(result.status, 0);
        QCOMPARE(result.json()["frames"], 4);
        VERIFY_SAYS(result.messages, "illegal opcode");
    }

    void a_failure_is_one_line_with_status_1_or_2_data() {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("cause");
        QTest::newRow("run none.gb --frames 1") << 1 << "none.gb does not exist";
        QTest::newRow("run two.zip --frames 1") << 1 << "a.gb, b.gb. Choose one with --member";
        QTest::newRow("run game.gb --frames 1 --input busy.gb") << 1 << "busy.gb, line 1";
        QTest::newRow("run game.gb --frames 999999999 --screenshot no/a.png")
            << 1 << "no/a.png cannot be written";
        QTest::newRow("run game.gb --frames 999999999 --save no/a.sav") << 1 << "no/a.sav cannot be written";
        QTest::newRow("run game.gb --frames 1 --load-state keys.txt") << 1 << "keys.txt is not a state";
        QTest::newRow("run game.gb --frames 1 --load-state dmg.state --model cgb")
            << 1 << "model dmg, not cgb";
        QTest::newRow("run busy.gb --frames 1 --load-state dmg.state")
            << 1 << "dmg.state is a state of another";
        QTest::newRow(" ") << 2 << "name a command";
        QTest::newRow("walk") << 2 << "walk";
        QTest::newRow("run game.gb") << 2 << "--frames";
        QTest::newRow("run game.gb --frames -1") << 2 << "--frames";
        QTest::newRow("run game.gb --frames 1 --model gba") << 2 << "\"gba\" is not";
        QTest::newRow("run game.gb --frames 1 --until dawn") << 2 << "--until";
        QTest::newRow("run game.gb --frames 1 --peek FFFF:2") << 2 << "--peek";
        QTest::newRow("run game.gb --frames 1 --screenshot a.jpg") << 2 << ".png or .ppm";
        QTest::newRow("run game.gb --frames 1 --no-audio --audio a.wav") << 2 << "--no-audio";
        QTest::newRow("run game.gb --frames 1 --save ./game.gb") << 2 << "would be overwritten";
        QTest::newRow("link game.gb game.gb game.gb --frames 1 --input4 keys.txt")
            << 2 << "--input4 needs ROM4";
        QTest::newRow("link game.gb game.gb game.gb --frames 1 --load-state dmg.state")
            << 1 << "it has 1, not 3";
        QTest::newRow("link game.gb game.gb --frames 1 --save a --save2 a") << 2 << "would be overwritten";
    }

    void a_failure_is_one_line_with_status_1_or_2() {
        QFETCH(int, status);
        QFETCH(QString, cause);
        folder_->write("two.zip",
                       make_archive("zip", {{"a.gb", make_rom()}, {"b.gb", make_rom({.title = "B"})}}));
        cli("run game.gb --frames 0 --save-state dmg.state");
        const QString files = folder_->listing();
        const CliResult result = cli(QTest::currentDataTag());
        QCOMPARE(result.status, status);
        QCOMPARE(result.output, "");
        QCOMPARE(result.messages.count('\n'), 1);
        VERIFY_SAYS(result.messages, cause);
        QCOMPARE(folder_->listing(), files);
    }

    void link_puts_more_than_two_consoles_on_the_adapter_and_two_if_asked() {
        Scratch folder;
        // Waits for a byte on another's clock, then for three more.
        folder.write("ear.gb", assemble_listing(
                                   "ld b, 4 | Next: | ld a, $80 | ldh [$FF02], a | Wait: | ldh a, [$FF02] | "
                                   "add a | jr c, Wait | dec b | jr nz, Next | Rest: | jr Rest")
                                   .rom);
        const auto heard = [&](const QString& rest) {
            QStringList bytes;
            const CliResult result =
                run_cli(folder, "link ear.gb ear.gb --frames 3 --peek FF01 --json " + rest);
            for (const QJsonValue console : result.json()["consoles"].toArray()) {
                bytes << console["memory"]["FF01"].toString();
            }
            return bytes.join(' ');
        };
        QCOMPARE(heard("--model dmg"), "00 00");
        QCOMPARE(heard("--adapter"), "01 02");
        QCOMPARE(heard("ear.gb --model3 cgb"), "01 02 03");
        QCOMPARE(heard("ear.gb ear.gb --screenshot4 last.png"), "01 02 03 04");
        QCOMPARE(folder.listing(), "ear.gb last.png");
    }

    void two_states_of_lone_consoles_are_joined_half_a_frame_apart() {
        Scratch folder;
        folder.write("game.gb", make_rom());
        QCOMPARE(run_cli(folder, "run game.gb --frames 7 --save-state a.state").status, 0);
        QCOMPARE(run_cli(folder, "run game.gb --frames 20 --save-state b.state").status, 0);
        const QString link = "link game.gb game.gb --frames 3 --peek FF44 --json --load-state a.state ";
        const QJsonArray consoles =
            run_cli(folder, link + "--load-state2 b.state").json()["consoles"].toArray();
        const auto line = [&](int index) {
            return consoles[index]["memory"]["FF44"].toString().toInt(nullptr, 16);
        };
        QCOMPARE(consoles[0]["frames"].toInt(), 10);
        // LY reads 0 for most of line 153.
        QVERIFY(std::abs(std::abs(line(0) - line(1)) - 77) <= 1);

        QCOMPARE(run_cli(folder, "link game.gb game.gb --frames 1 --save-state both.state").status, 0);
        const CliResult refused = run_cli(folder, link + "--load-state2 both.state");
        QCOMPARE(refused.status, 1);
        VERIFY_SAYS(refused.messages, "both.state");
    }
};

QTEST_GUILESS_MAIN(RunTest)
#include "run_test.moc"
