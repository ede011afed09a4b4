#include "core/platform/subprocess.h"

#include <QTest>

#include "tests/support/scratch.h"

using namespace dotwire;
using namespace dotwire::test;
using namespace std::chrono_literals;
using enum Subprocess::Ending;

class SubprocessTest : public QObject {
    Q_OBJECT

    Scratch folder_;
    const Bytes much_ = noise(4 << 20);

private slots:
    void input_arrives_whole_however_much_the_program_says_meanwhile() {
        Subprocess program("/bin/sh", {"-c", "head -c 3000000 /dev/zero >&2; cat"},
                           create_file(folder_ / "out"), 60s);
        QVERIFY(program.write(much_));
        QCOMPARE(program.finish(), Succeeded);
        QVERIFY(folder_.read("out") == much_);
        QCOMPARE(program.messages().size(), 4096U);
    }

    void a_program_that_ends_early_fails_the_write_and_raises_no_signal() {
        Subprocess program("/bin/sh", {"-c", "echo \"$0\" >&2; exit 3", "$HOME; *"}, FileHandle(), 60s);
        QVERIFY(!program.write(much_));
        QCOMPARE(program.finish(), Failed);
        QCOMPARE(program.messages(), "$HOME; *\n");
    }

    void a_program_that_hangs_is_killed() {
        Subprocess deaf(find_program("sleep").value(), {"100"}, FileHandle(), 50ms);
        QVERIFY(!deaf.write(much_));
        QCOMPARE(deaf.finish(), Killed);
        QCOMPARE(Subprocess(find_program("sleep").value(), {"100"}, FileHandle(), 50ms).finish(), Killed);
    }

    void a_program_that_is_not_there_is_named() {
        VERIFY_SAYS(error_of([&] { const Subprocess program(folder_ / "none", {}, FileHandle(), 1s); }),
                    "none cannot be started");
    }
};

QTEST_GUILESS_MAIN(SubprocessTest)
#include "subprocess_test.moc"
