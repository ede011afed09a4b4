// tests/fixtures/files holds what players' and authors' folders have in them, and must be read for ever.

#include <QTest>

#include "core/formats/cheats/cheat_list.h"
#include "tests/support/cli.h"
#include "tests/support/paths.h"

using namespace dotwire;
using namespace dotwire::test;

class ReleasedFilesTest : public QObject {
    Q_OBJECT

    Scratch folder_;

private slots:
    void initTestCase() {
        std::filesystem::copy(source_path("tests/fixtures/files/0.1.0"), folder_ / ".");
        std::filesystem::copy(source_path("tests/fixtures/states/0.1.0/cartridge.gb"), folder_ / "game.gb");
    }

    void a_battery_save_keeps_its_memory_and_its_clock() {
        constexpr std::size_t time_stamp_size = 8;
        Bytes before = folder_.read("clock.sav");
        const CliResult result = run_cli(folder_, "run game.gb --frames 0 --save clock.sav");
        QCOMPARE(result.status, 0);
        QCOMPARE(result.messages, "");
        Bytes after = folder_.read("clock.sav");
        // The stamp is new, and the latched registers follow the counters.
        QVERIFY(after != before);
        constexpr std::size_t registers_size = 20;
        const auto latched = before.end() - time_stamp_size - registers_size;
        std::copy(latched - registers_size, latched, latched);
        before.resize(before.size() - time_stamp_size);
        after.resize(after.size() - time_stamp_size);
        QCOMPARE(after, before);
    }

    void breakpoints_are_set_again() {
        folder_.write("game.sym", "00:015A Loop\n");
        const CliResult result =
            run_cli(folder_, "debug game.gb --breakpoints game.breakpoints", "c\nc\nbreak\n");
        QCOMPARE(result.messages, "");
        VERIFY_SAYS(result.output, "Breakpoint 2\n$0150");
        VERIFY_SAYS(result.output, "Watchpoint 3");
        VERIFY_SAYS(result.output, "<Loop>: break Loop if a == 2");
    }

    void cheats_keep_their_codes_names_and_switches() {
        const std::vector<Cheat> expected{{"010238CD+01FF39CD", "Endless lives", true},
                                          {"421-34F", "Level select: all", false}};
        Notes notes;
        QVERIFY(read_cheats(folder_ / "cheats.txt", notes) == expected && notes.empty());
    }
};

QTEST_GUILESS_MAIN(ReleasedFilesTest)
#include "released_files_test.moc"
