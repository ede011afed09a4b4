#include "ui/window/screen_saver_inhibitor.h"

#include <QDBusConnection>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>
#include <csignal>

#include "ui/audio/audio_output.h"
#include "ui/settings/settings.h"
#include "ui/window/game_window.h"
#include "ui/window/window_manager.h"

using namespace dotwire;

class FakeScreenSaver : public QObject {
    Q_OBJECT
    Q_CLASSINFO("D-Bus Interface", "org.freedesktop.ScreenSaver")

public:
    QSet<uint> cookies;

public slots:
    uint Inhibit(const QString& /*program*/, const QString& /*reason*/) { return *cookies.insert(++count_); }
    void UnInhibit(uint cookie) { cookies.remove(cookie); }

private:
    uint count_ = 0;
};

class ScreenSaverInhibitorTest : public QObject {
    Q_OBJECT

    QTemporaryDir home_;
    QProcess daemon_;
    FakeScreenSaver saver_;

private slots:
    void initTestCase() {
        const QString address = "unix:path=" + home_.filePath("bus");
        daemon_.start("dbus-daemon", {"--session", "--nofork", "--print-address", "--address=" + address});
        QVERIFY(daemon_.waitForReadyRead());
        qputenv("DBUS_SESSION_BUS_ADDRESS", address.toUtf8());
        qputenv("PULSE_SERVER", "unix:" + home_.filePath("no-server").toUtf8());
        qputenv("XDG_DATA_HOME", home_.path().toUtf8());
        QDBusConnection bus = QDBusConnection::connectToBus(address, "saver");
        QVERIFY(bus.registerObject("/org/freedesktop/ScreenSaver", &saver_, QDBusConnection::ExportAllSlots));
        QVERIFY(bus.registerService("org.freedesktop.ScreenSaver"));
    }

    void cleanupTestCase() {
        let_audio_settle();
        daemon_.kill();
        daemon_.waitForFinished();
    }

    void a_bus_that_hangs_holds_nothing_up_and_is_asked_once_it_is_back() {
        const auto daemon = static_cast<pid_t>(daemon_.processId());
        ::kill(daemon, SIGSTOP);
        std::optional<ScreenSaverInhibitor> inhibitor(std::in_place);
        inhibitor->set_inhibited(true);
        QTest::qWait(100);
        ::kill(daemon, SIGCONT);
        QTRY_COMPARE(saver_.cookies.size(), 1);
        inhibitor.reset();
        QTRY_COMPARE(saver_.cookies.size(), 0);
    }

    void the_screen_stays_awake_only_while_a_game_runs() {
        Settings settings(home_.filePath("settings.ini"));
        WindowManager manager(settings);
        manager.start({}, {});
        for (const auto& [id, awake] :
             {std::pair("demo", 1), {"pause", 0}, {"pause", 1}, {"close-window", 0}}) {
            manager.windows().front()->findChild<QAction*>(id)->trigger();
            QTRY_COMPARE(saver_.cookies.size(), awake);
        }
    }
};

QTEST_MAIN(ScreenSaverInhibitorTest)
#include "screen_saver_inhibitor_test.moc"
