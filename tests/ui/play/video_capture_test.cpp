#include "ui/play/video_capture.h"

#include <QClipboard>
#include <QTest>

#include "tests/support/clips.h"
#include "tests/support/scratch.h"
#include "ui/audio/audio_output.h"
#include "ui/common/plain_text.h"
#include "ui/play/captures.h"
#include "ui/play/player.h"
#include "ui/play/session_controller.h"
#include "ui/video/look.h"

using namespace dotwire;
using namespace dotwire::test;

class VideoCaptureTest : public QObject {
    Q_OBJECT

    std::optional<Scratch> home_;
    std::optional<Settings> settings_;
    std::optional<Player> player_;
    QString told_;

    VideoCapture& video() { return player_->video(); }
    Game game() { return Game::open(to_qstring(*home_ / "panel.gb")); }

    void step(int frames) {
        for (int frame = 0; frame < frames; ++frame) {
            player_->session().advance_frame();
            player_->session().encode();
        }
    }

private slots:
    void cleanupTestCase() { let_audio_settle(); }

    void init() {
        write_panel_rom(home_.emplace() / "panel.gb");
        qputenv("PULSE_SERVER", ("unix:" + (*home_ / "none").native()).c_str());
        qputenv("XDG_DATA_HOME", (*home_ / "data").c_str());
        settings_.emplace(to_qstring(*home_ / "settings.ini"));
        settings_->set(setting::screenshots_folder, to_qstring(*home_ / "shots"));
        settings_->set_model(Model::Dmg);
        player_.emplace(game(), *settings_).session().set_paused(true);
        told_.clear();
        for (const auto signal : {&Player::note, &Player::trouble}) {
            connect(&*player_, signal, [this](const QString& text) { told_ += text + '\n'; });
        }
        step(20);
    }

    void cleanup() {
        player_.reset();
        VideoCapture::finish_all();
    }

    void a_clip_is_in_the_colours_that_are_shown() {
        choose_own_shade(*player_->open_game().settings(), 0, 0, 0xFFE0A060);
        choose_own_shade(*player_->open_game().settings(), 0, 3, 0xFF102030);
        video().record(*home_ / "clip.mp4");
        step(10);
        video().stop();
        video().save_recent(VideoFormat::Gif);
        VideoCapture::finish_all();
        VERIFY_SAYS(told_, "Video saved as " + to_qstring(*home_ / "clip.mp4"));
        const PlayedClip gif(*home_ / "shots/panel-1.gif");
        QCOMPARE(gif.color(gif.frames() - 1, 100, 100), 0xE0A060U);
        const PlayedClip mp4(*home_ / "clip.mp4");
        QCOMPARE(mp4.frames(), 10);
        for (const int shift : {0, 8, 16}) {
            VERIFY_NEAR(mp4.color(5, 100, 100) >> shift & 0xFF, 0xE0A060 >> shift & 0xFF, 3);
            VERIFY_NEAR(mp4.color(5, 4, 4) >> shift & 0xFF, 0x102030 >> shift & 0xFF, 3);
        }
    }

    void a_recording_moves_with_its_console_and_is_finished_after_its_player_has_gone() {
        video().record(*home_ / "clip.mp4");
        {
            Player first(game(), *settings_);
            first.session().set_paused(true);
            player_->plug_into(first);
            player_->session().set_paused(true);
            step(30);
        }
        step(30);
        QVERIFY(video().recording() == VideoFormat::Mp4);
        player_.reset();
        VideoCapture::finish_all();
        QVERIFY(PlayedClip(*home_ / "clip.mp4").frames() >= 58);
    }

    void a_copied_picture_is_in_the_clipboard() {
        QImage image(320, 288, QImage::Format_RGB32);
        image.fill(Qt::red);
        Captures::copy_picture(*player_, image);
        QCOMPARE(QGuiApplication::clipboard()->image(), image);
    }

    void a_file_that_is_being_written_is_not_written_again() {
        video().record(*home_ / "clip.gif");
        video().record(*home_ / "clip.gif");
        VERIFY_SAYS(told_, "still being written");
        QVERIFY(video().recording() == VideoFormat::Gif);
    }

    void without_ffmpeg_the_player_is_told_and_nothing_is_written() {
        const ReplacedFfmpeg none(*home_ / "bin");
        video().save_recent(VideoFormat::Mp4);
        VERIFY_SAYS(told_, "Install the package ffmpeg");
        video().record(*home_ / "clip.mp4");
        QVERIFY(!video().recording());
        QVERIFY(!file_exists(*home_ / "shots") && !file_exists(*home_ / "clip.mp4"));
    }

    void a_full_disk_ends_the_recording_at_once_and_says_so() {
        std::filesystem::create_symlink("/dev/full", *home_ / "clip.mp4");
        video().record(*home_ / "clip.mp4");
        player_->session().set_paused(false);
        QTRY_VERIFY_WITH_TIMEOUT(!video().recording(), 60'000);
        VERIFY_SAYS(told_, "clip.mp4 ends early: the disk is full");
    }
};

QTEST_MAIN(VideoCaptureTest)
#include "video_capture_test.moc"
