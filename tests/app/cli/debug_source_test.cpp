// Debugs tests/cartridges/hive.c, as SDCC has built it, by its source.

#include <QRegularExpression>
#include <QTest>

#include "tests/support/cli.h"
#include "tests/support/paths.h"

using namespace dotwire;
using namespace dotwire::test;

class DebugSourceTest : public QObject {
    Q_OBJECT

    std::optional<Scratch> folder_;

    CliResult debug(QString commands) {
        return run_cli(*folder_, "debug hive.gb --frames 200", commands.replace(" | ", "\n").toUtf8());
    }

    // The numbers of the lines that it stopped at, and any complaint.
    QString lines(const QString& commands) {
        const CliResult result = debug(commands);
        QStringList numbers;
        for (const auto& match : QRegularExpression(R"(\nhive\.c:(\d+): )").globalMatch(result.output)) {
            numbers << match.captured(1);
        }
        return numbers.join(' ') + result.messages;
    }

    // The last line of the output, and any complaint.
    QString answer(const QString& commands) {
        const CliResult result = debug(commands);
        return result.output.trimmed().section('\n', -1) + result.messages;
    }

    void append_to_cdb(std::string_view records) {
        folder_->write("hive.cdb", std::string(text_of(folder_->read("hive.cdb"))).append(records));
    }

private slots:
    void init() {
        folder_.emplace();
        std::filesystem::copy(source_path("tests/cartridges/hive.c"), *folder_ / "hive.c");
        for (const std::string name : {"hive.gb", "hive.sym", "hive.cdb"}) {
            std::filesystem::copy(build_path("cartridges/" + name), *folder_ / name);
        }
    }

    void it_breaks_at_a_line_or_at_the_next_that_has_code() {
        QCOMPARE(lines("break hive.c:24 | c | delete | break src/hive.c:28 | c"), "24 29");
        QCOMPARE(lines("break hive.c:30 if index == 1 && bees[index].speed < 0 | c | assert index == 1"),
                 "30");
        VERIFY_SAYS(debug("break hive.c:99").messages, "hive.c has no code from line 99 on");
        VERIFY_SAYS(debug("break nest.c:1").messages, "no code comes from nest.c");
    }

    void the_backtrace_names_statics_files_and_lines() {
        const QRegularExpression calls(
            R"(#0 .*<_fly\+\d+> \(hive.c:24\)\n#1 .*<_fly_all\+\d+> \(hive.c:30\) called .*<_fly>\n)"
            R"(#2 .*<_main\+\d+> \(hive.c:43\))");
        VERIFY_SAYS(debug("break hive.c:24 | c | bt").output, calls);
        std::filesystem::remove(*folder_ / "hive.sym");
        VERIFY_SAYS(debug("break hive.c:24 | c | bt").output, calls);
    }

    void without_a_cdb_file_the_symbols_still_name_statics() {
        std::filesystem::remove(*folder_ / "hive.cdb");
        VERIFY_SAYS(debug("break fly | c | s | bt").output,
                    QRegularExpression(R"(#0 .*<_fly\+\d>\n#1 .*<_fly_all\+)"));
        VERIFY_SAYS(debug("step-line").messages, "sdcc --debug");
    }

    void lines_are_stepped_into_calls_or_over_them() {
        QCOMPARE(lines("b hive.c:30 | c | delete | sl | sl | sl | sl | sl"), "30 22 23 24 25 29");
        QCOMPARE(lines("b hive.c:30 | c | delete | nl | nl | nl 2"), "30 29 30 32");
    }

    void a_step_by_lines_stays_out_of_interrupts() {
        QCOMPARE(lines("b hive.c:42 | c | delete | sl | assert *flights > 0 | rsl | assert *flights == 0"),
                 "42 43 42");
    }

    void lines_are_stepped_backwards_to_the_very_state() {
        QCOMPARE(lines("b hive.c:30 if index == 1 | c | rsl | rsl | rsl | rsl 2 | rsl"), "30 29 25 24 22 30");
        QCOMPARE(lines("b hive.c:30 if index == 1 | c | rnl | rnl"), "30 29 30");
        QCOMPARE(answer("frame 31 | b hive.c:43 | c | delete | nl 8 | rnl 8 | hash"),
                 answer("frame 31 | b hive.c:43 | c | hash"));
        VERIFY_SAYS(debug("b main | c | rsl").output, "This is the start of the record");
    }

    void a_bare_symbol_is_its_address_and_print_adds_its_value() {
        const QString start = "b fly_all | c | c | ";
        VERIFY_SAYS(
            answer(start + "p bees"),
            "$C0A1 (49313): struct Bee[3] = {{x = 1, speed = 1}, {x = 254, speed = -2}, {x = 0, speed = 3}}");
        VERIFY_SAYS(answer(start + "p flights"), "): unsigned int = 3");
        QCOMPARE(answer(start + "p bees+1"), "$C0A2 (49314)");
    }

    void members_indices_and_pointers_are_those_of_c() {
        for (const auto& [expression, value] : {std::pair{"bees[1].speed", "$FFFE (-2)"},
                                                {"leader->x + 1", "$00FF (255)"},
                                                {"(*leader).x", "$00FE (254)"},
                                                {"leader[1].speed * 2", "$0006 (6)"},
                                                {"bees[flights - 1].speed", "$0003 (3)"},
                                                {"&bees[2].speed - bees", "$0005 (5)"},
                                                {"*flights", "$0003 (3)"}}) {
            QCOMPARE(answer(QString("b fly_all | c | c | p ") + expression), value);
        }
        VERIFY_SAYS(answer("break main if leader->y"), "struct Bee has no member \"y\"");
        VERIFY_SAYS(answer("p flights[0]"), "unsigned int is no array and no pointer");
    }

    void bit_fields_longs_and_floats_are_read() {
        append_to_cdb(
            "M:more\nT:Fmore$S[({0}S:S$low$0_0$0({1}SB0$3:U),Z,0,0)({0}S:S$high$0_0$0({1}SB3$5:S),Z,0,0)"
            "({1}S:S$big$0_0$0({4}SL:U),Z,0,0)({5}S:S$real$0_0$0({4}SF:S),Z,0,0)]\n"
            "S:G$mixed$0_0$0({9}STS:S),E,0,0\nL:G$mixed$0_0$0:C800\n");
        VERIFY_SAYS(answer("patch $C800 $F5 0 0 0 $80 0 0 $C0 $3F | p mixed"),
                    "struct S = {low = 5, high = -2, big = 2147483648, real = 1.5}");
    }

    void locals_are_shown_for_any_frame() {
        const QString start = "b hive.c:24 | c | c | c | c | ";
        VERIFY_SAYS(debug(start + "locals").output, "from: unsigned char = 254\n");
        QCOMPARE(answer(start + "p from"), "$00FE (254)");
        QCOMPARE(answer(start + "locals 1"), "index: unsigned char = 1");
    }

    void a_variable_is_watched_whole_and_can_be_set() {
        VERIFY_SAYS(debug("b main | c | watch bees[2] | c").output, "(hive.c:37) wrote $03 to $C0A6");
        QCOMPARE(answer("b fly_all | c | set leader->speed = -9 | c | p bees[1].x"), "$00F7 (247)");
    }

    void the_source_is_listed_around_the_line_that_runs() {
        VERIFY_SAYS(debug("b hive.c:30 | c | list").output,
                    "\n=>   30          fly(&bees[index]);\n     31      }\n");
        QCOMPARE(answer("list hive.c:5 1"), "      5  #define BEES 3");
    }

    void a_source_that_is_missing_or_newer_is_said_to_be() {
        using namespace std::chrono_literals;
        last_write_time(*folder_ / "hive.c", last_write_time(*folder_ / "hive.gb") + 1s);
        VERIFY_SAYS(answer("b main | c"), "hive.c is newer than the cartridge");
        create_directory(*folder_ / "other");
        rename(*folder_ / "hive.c", *folder_ / "other/hive.c");
        VERIFY_SAYS(answer("b main | c"), "hive.c is missing");
        VERIFY_SAYS(answer("sources other | list hive.c:5 1"), "#define BEES");
    }

    void a_bad_record_costs_only_itself() {
        append_to_cdb("S:G$broken$0_0$0({2}DA\n");
        VERIFY_SAYS(lines("b hive.c:24 | c"), QRegularExpression("^24.*hive.cdb, line [0-9]+: .S:G.broken"));
    }

    void the_stack_running_into_variables_is_told() {
        VERIFY_SAYS(debug("b hive.c:43 | c | delete | set sp = flights + 2 | s").output,
                    "took the stack into variables, at $C0A9 <_flights>");
    }

    void a_run_expects_and_peeks_by_name() {
        const QString run = "run hive.gb --frames 5 --json --peek leader->speed --peek bees[2]:2 --expect ";
        const CliResult result = run_cli(*folder_, run + "bees[0].x>0");
        QCOMPARE(result.status, 0);
        QCOMPARE(result.json()["memory"].toObject(),
                 QJsonObject({{"leader->speed", "FE"}, {"bees[2]:2", "0003"}}));
        QCOMPARE(run_cli(*folder_, run + "bees[2].x>0").status, 1);
    }
};

QTEST_APPLESS_MAIN(DebugSourceTest)
#include "debug_source_test.moc"
