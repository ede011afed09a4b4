#include <fcntl.h>
#include <unistd.h>

#include <QProcess>
#include <QRegularExpression>
#include <QTest>

#include "tests/support/paths.h"
#include "tests/support/scratch.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

class Terminal {
public:
    Terminal() { ::unlockpt(master_.native_handle()); }

    QString device() const { return ::ptsname(master_.native_handle()); }
    QString text() {
        std::array<char, 4096> buffer{};
        const ssize_t count = ::read(master_.native_handle(), buffer.data(), buffer.size());
        return text_ += QString::fromUtf8(buffer.data(), std::max<ssize_t>(count, 0));
    }

private:
    FileHandle master_{::posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC)};
    QString text_;
};

}  // namespace

class ProgressTest : public QObject {
    Q_OBJECT

    const QString demo_ = build_path("cartridges/demo.gb").c_str();

    static void start(QProcess& process, const QStringList& arguments, const Terminal* terminal) {
        process.setStandardErrorFile(terminal != nullptr ? terminal->device() : "");
        process.start(build_path("bin/dotwire-cli").c_str(), arguments);
    }

private slots:
    void a_long_run_shows_progress_on_a_terminal_and_nowhere_else() {
        for (const QStringList& command : {QStringList{"run", demo_}, QStringList{"link", demo_, demo_}}) {
            const QStringList arguments = command + QStringList{"--frames", "1000000000"};
            Terminal terminal;
            QProcess piped;
            QProcess watched;
            start(piped, arguments, nullptr);
            start(watched, arguments, &terminal);
            const QRegularExpression line(R"(\r\d+ of 1000000000 frames \(0%\), [\d:]+ left)");
            QTRY_VERIFY_WITH_TIMEOUT(terminal.text().count(line) >= 3, 20'000);
            for (QProcess* process : {&piped, &watched}) {
                process->kill();
                process->waitForFinished();
                QCOMPARE(process->readAllStandardOutput() + process->readAllStandardError(), "");
            }
        }
    }

    void the_line_is_wiped_before_the_result() {
        const Scratch folder;
        const QString lines = QString("A:01\n").repeated(2000);
        const auto trace = folder.write("trace", lines.repeated(200).toStdString());
        Terminal terminal;
        QProcess process;
        start(process, {"trace-diff", "/dev/stdin", trace.c_str()}, &terminal);
        // The trace comes slowly until progress shows.
        int sent = 0;
        for (; sent < 199 && !terminal.text().contains(" MB"); ++sent) {
            process.write(lines.toUtf8());
            QTest::qWait(100);
        }
        process.write(lines.repeated(200 - sent).toUtf8());
        process.closeWriteChannel();
        QVERIFY(process.waitForFinished());
        QCOMPARE(process.readAllStandardOutput(), "The traces are the same: 400000 lines\n");
        QVERIFY2(terminal.text().contains(QRegularExpression(R"(\d MB\r {4}\r$)")),
                 qPrintable(terminal.text()));
    }
};

QTEST_GUILESS_MAIN(ProgressTest)
#include "progress_test.moc"
