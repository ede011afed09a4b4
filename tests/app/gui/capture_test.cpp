#include <csignal>

#include "tests/support/app/gui/real_program.h"
#include "tests/support/clips.h"

using namespace dotwire;
using namespace dotwire::test;

class CaptureTest : public QObject {
    Q_OBJECT

    std::optional<RealProgram> program_;
    WindowId window_ = 0;

    const Desktop& desktop() const { return program_->desktop; }
    PlayedClip played(const QString& name) const { return PlayedClip(program_->file(name).toStdString()); }
    QByteArray written() const {
        QFile file(program_->file("panel.mp4"));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }
    int frames_shown() const { return desktop().panel(window_).frames; }

    void play(int frames) const {
        const int end = frames_shown() + frames;
        EVENTUALLY(frames_shown() >= end);
    }

    void start_recording() const {
        desktop().tap("alt+t v v");
        desktop().focus(desktop().window("Record a video"));
        desktop().tap("Return");
        EVENTUALLY(QFile::exists(program_->file("panel.mp4")));
        desktop().focus(window_);
    }

    // Returns the last frame.
    int pause() const {
        desktop().tap("ctrl+p");
        int last = -1;
        while (std::exchange(last, frames_shown()) != last) {
            QTest::qWait(500);
        }
        return last;
    }

    void quit() const {
        desktop().tap("ctrl+q");
        QVERIFY(program_->process->waitForFinished(120'000));
        QCOMPARE(program_->process->exitCode(), 0);
    }

    static void verify_unbroken(const PlayedClip& clip, int first, int end) {
        QCOMPARE(clip.panel(end - 1).frames - clip.panel(first).frames, end - 1 - first);
        VERIFY_NEAR(clip.pitch(first + 1, end - 1), panel_pitch, 1);
    }

private slots:
    void init() {
        program_.emplace();
        program_->write_settings("[files]\nscreenshots-folder=" + program_->file("shots").toUtf8() + '\n');
        program_->start({program_->file("panel.gb")});
        window_ = program_->playing("panel.gb");
    }

    void cleanup() { program_.reset(); }

    void a_recording_has_each_frame_through_a_pause_and_is_finished_by_quitting() {
        const int first = pause();
        start_recording();
        desktop().tap("ctrl+p");
        play(60);
        pause();
        desktop().tap("ctrl+p");
        play(60);
        const int last = pause();
        quit();
        const PlayedClip clip = played("panel.mp4");
        QCOMPARE(clip.frames(), last - first);
        QCOMPARE(clip.description()["nb_frames"], QString::number(last - first));
        verify_unbroken(clip, 0, clip.frames());
    }

    void the_last_seconds_are_saved_by_one_key() {
        play(120);
        const int last = pause();
        desktop().tap("ctrl+shift+s");
        quit();
        const PlayedClip clip = played("shots/panel-1.mp4");
        QCOMPARE(clip.panel(clip.frames() - 1).frames, last);
        verify_unbroken(clip, 20, clip.frames());
    }

    void a_screenshot_as_shown_has_the_windows_scale_and_no_badge() {
        const int frames = pause();
        desktop().tap("shift+F9");
        EVENTUALLY(QFile::exists(program_->file("shots/panel-1.png")));
        const QImage shot(program_->file("shots/panel-1.png"));
        const int scale = shot.width() / screen_width;
        QVERIFY(scale > 1);
        QCOMPARE(shot.size(), QSize(screen_width, screen_height) * scale);
        QCOMPARE(
            read_panel([&](int x, int y) { return qGray(shot.pixel(x * scale, y * scale)) < 100; }).frames,
            frames);
        QCOMPARE(shot.pixel(shot.width() - 18, 20), shot.pixel(shot.width() - 18, shot.height() / 2));
    }

    void a_recording_outlasts_a_kill() {
        start_recording();
        EVENTUALLY(written().contains("mdat"));
        program_->process->send_signal(SIGKILL);
        program_->process->exit_status();
        // The index with which FFmpeg ends a file of fragments.
        EVENTUALLY(written().contains("mfra"));
        const PlayedClip clip = played("panel.mp4");
        QVERIFY(clip.frames() > 60);
        verify_unbroken(clip, 0, clip.frames() - 2);
    }
};

QTEST_GUILESS_MAIN(CaptureTest)
#include "capture_test.moc"
