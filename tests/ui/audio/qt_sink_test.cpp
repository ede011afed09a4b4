#include <malloc.h>

#include <QTest>
#include <QThread>
#include <csignal>

#include "tests/support/app/gui/sound_server.h"
#include "ui/audio/audio_thread.h"
#include "ui/audio/sink.h"

using namespace dotwire;

class QtSinkTest : public QObject {
    Q_OBJECT

    test::SoundServer sound_;

private slots:
    void initTestCase() {
        qputenv("PULSE_SERVER", sound_.address().toUtf8());
        // Freed memory is overwritten, so that using it crashes.
        mallopt(M_PERTURB, 0xA5);
    }
    void cleanupTestCase() { let_audio_settle(); }

    // As on a crowded machine: the sink runs dry, and is closed before the server has answered Qt about that.
    void a_sink_can_be_closed_just_after_it_ran_dry() {
        QVERIFY(sound_.process_id() > 0);
        const QString hold_up = QString("kill -STOP %1; sleep 0.3; kill -STOP %2; kill -CONT %1")
                                    .arg(QCoreApplication::applicationPid())
                                    .arg(sound_.process_id());
        const std::vector<StereoSample> samples(nominal_sample_rate * 60 / 1000);
        for (int round = 0; round < 8; ++round) {
            auto sink = open_qt_sink("gb", samples.size());
            QVERIFY(sink != nullptr);
            sink->write(samples);
            QCOMPARE(QProcess::execute("sh", {"-c", hold_up}), 0);
            QThread::msleep(30);
            sink.reset();
            QCOMPARE(kill(static_cast<pid_t>(sound_.process_id()), SIGCONT), 0);
            QTest::qWait(50);
        }
    }
};

QTEST_MAIN(QtSinkTest)
#include "qt_sink_test.moc"
