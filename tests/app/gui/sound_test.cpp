#include <csignal>

#include "tests/support/app/gui/real_program.h"

using namespace dotwire;
using namespace dotwire::test;

class SoundTest : public QObject {
    Q_OBJECT

    std::optional<RealProgram> program_;
    SoundServer* sound_ = nullptr;

    WindowId play_panel() {
        program_->start({program_->file("panel.gb")});
        return program_->playing("panel.gb");
    }

    bool plays_on(const QString& device) const { return Microphone(*sound_, device).hears_tone(panel_pitch); }

    void restart_server_after_qt_has_given_up() const {
        sound_->stop();
        QTest::qWait(4000);
        sound_->start();
    }

    // Whether anything covers the corner in which "Paused" shows.
    bool has_badge(WindowId window) const {
        const int width = program_->desktop.geometry(window).width();
        const QImage corner = program_->desktop.screenshot(window, {width - 18, 45, 1, 1});
        const QRgb pixel = corner.pixel(0, 0);
        return qBlue(pixel) > qRed(pixel);
    }

private slots:
    void init() { sound_ = &program_.emplace().sound; }
    void cleanup() { program_.reset(); }

    void sound_returns_with_the_only_output_and_after_its_stream_is_killed() {
        play_panel();
        for (const bool through_qt : {true, false}) {
            if (!through_qt) {
                restart_server_after_qt_has_given_up();
            }
            QVERIFY(plays_on("gb"));
            sound_->unplug("gb");
            QTest::qWait(1500);
            QCOMPARE(sound_->kill_streams(), 0);
            sound_->plug_in("gb");
            QVERIFY(plays_on("gb"));
            QCOMPARE(sound_->kill_streams(), 1);
            QVERIFY(plays_on("gb"));
        }
    }

    void the_chosen_device_plays_whenever_it_is_there() {
        program_->write_settings("[audio]\ndevice=headset\n");
        play_panel();
        for (const bool through_qt : {true, false}) {
            if (!through_qt) {
                restart_server_after_qt_has_given_up();
            }
            QVERIFY(plays_on("gb"));
            sound_->plug_in("headset");
            QVERIFY(plays_on("headset"));
            QVERIFY(Microphone(*sound_).hears_silence());
            sound_->unplug("headset");
            QVERIFY(plays_on("gb"));
        }
    }

    void sound_outlasts_a_device_with_a_loose_plug() {
        program_->write_settings("[audio]\ndevice=headset\n");
        play_panel();
        QVERIFY(plays_on("gb"));
        for (int round = 0; round < 200; ++round) {
            sound_->plug_in("headset");
            QThread::usleep(round * 20UL);
            sound_->unplug("headset");
        }
        QVERIFY(plays_on("gb"));
    }

    void a_server_that_hangs_holds_up_nothing_data() {
        QTest::addColumn<bool>("from_the_start");
        QTest::newRow("from the start") << true;
        QTest::newRow("in play") << false;
    }

    void a_server_that_hangs_holds_up_nothing() {
        QFETCH(bool, from_the_start);
        const Desktop& desktop = program_->desktop;
        if (from_the_start) {
            sound_->hang();
        }
        const WindowId window = play_panel();
        QVERIFY(from_the_start || plays_on("gb"));
        sound_->hang();

        desktop.tap("ctrl+p ctrl+p ctrl+comma");
        desktop.focus(desktop.window("Settings"));
        desktop.tap("Escape");
        desktop.focus(window);
        desktop.tap("x");
        EVENTUALLY_EQUAL(desktop.panel(window).saved, mask_of(Button::A));
        program_->process->send_signal(SIGTERM);
        // Less than the 30 s after which libpulse gives up.
        QVERIFY(program_->process->waitForFinished(15'000));
        QCOMPARE(program_->process->exit_status(), 0);
        QCOMPARE(program_->saved_in("panel.sav"), mask_of(Button::A));
    }

    void sound_comes_when_a_server_that_hung_goes_on() {
        sound_->hang();
        play_panel();
        sound_->go_on();
        QVERIFY(plays_on("gb"));
        sound_->hang();
        QTest::qWait(1500);
        sound_->go_on();
        QVERIFY(plays_on("gb"));
    }

    void silence_by_choice_shows_a_badge_from_the_start_data() {
        QTest::addColumn<QString>("settings");
        QTest::newRow("volume") << "volume-percent=0";
        QTest::newRow("channels") << "pulse1=false\npulse2=false\nwave=false\nnoise=false";
    }

    void silence_by_choice_shows_a_badge_from_the_start() {
        QFETCH(QString, settings);
        program_->write_settings("[audio]\n" + settings.toUtf8() + '\n');
        QVERIFY(has_badge(play_panel()));
    }

    void mute_shows_a_badge_also_after_a_restart() {
        WindowId window = play_panel();
        QVERIFY(!has_badge(window));
        program_->desktop.tap("ctrl+m");
        EVENTUALLY(has_badge(window));
        program_->process->send_signal(SIGTERM);
        QCOMPARE(program_->process->exit_status(), 0);

        window = play_panel();
        QVERIFY(has_badge(window));
        program_->desktop.tap("ctrl+m");
        EVENTUALLY(!has_badge(window));
    }
};

QTEST_GUILESS_MAIN(SoundTest)
#include "sound_test.moc"
