#include <csignal>

#include "tests/support/app/gui/real_program.h"

using namespace dotwire;
using namespace dotwire::test;

class LibraryTest : public QObject {
    Q_OBJECT

private slots:
    void a_folder_opens_as_the_library_which_closing_a_game_and_the_next_start_return_to() {
        RealProgram program;
        const Desktop& desktop = program.desktop;
        QVERIFY(QDir(program.home.path()).mkdir("games"));
        for (int number = 1; number <= 200; ++number) {
            write_panel_rom(program.file(QString("games/Game %1.gb").arg(number)).toStdString());
        }
        program.start({program.file("games")});
        const WindowId window = desktop.window("Dotwire");
        desktop.focus(window);
        desktop.type("game 17");
        desktop.tap("Return");
        QCOMPARE(program.playing("Game 17.gb"), window);

        desktop.tap("ctrl+shift+w");
        EVENTUALLY_EQUAL(desktop.title(window), "Dotwire");
        desktop.tap("Right Return");
        QCOMPARE(program.playing("Game 18.gb"), window);

        ::kill(static_cast<pid_t>(program.process->processId()), SIGTERM);
        QVERIFY(program.process->waitForFinished());
        QCOMPARE(program.process->exitCode(), 0);
        program.start({});
        desktop.focus(desktop.window("Dotwire"));
        desktop.type("200");
        desktop.tap("Return");
        program.playing("Game 200.gb");
    }
};

QTEST_GUILESS_MAIN(LibraryTest)
#include "library_test.moc"
