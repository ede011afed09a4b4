#include <QTest>

#include "tests/support/cli.h"
#include "tests/support/clips.h"

using namespace dotwire;
using namespace dotwire::test;

class VideoTest : public QObject {
    Q_OBJECT

    std::optional<Scratch> folder_;

    CliResult run(const QString& options) { return run_cli(*folder_, "run panel.gb " + options); }
    PlayedClip played(const char* name) { return PlayedClip(*folder_ / name); }

private slots:
    void init() {
        write_panel_rom(folder_.emplace() / "panel.gb");
        folder_->write("keys.txt", "60 b\n");
    }

    void an_mp4_has_every_frame_and_all_sound() {
        const CliResult result = run("--frames 120 --input keys.txt --video clip.mp4 --json");
        QCOMPARE(result.status, 0);
        QCOMPARE(result.messages, "");
        QCOMPARE(result.output, run("--frames 120 --input keys.txt --json").output);
        QCOMPARE(folder_->listing(), "clip.mp4 keys.txt panel.gb");

        const PlayedClip clip = played("clip.mp4");
        QCOMPARE(clip.frames(), 120);
        for (int frame = 10; frame < 120; ++frame) {
            QCOMPARE(clip.panel(frame).frames, clip.panel(frame - 1).frames + 1);
        }
        // AAC comes in blocks of 1024 samples.
        VERIFY_NEAR(clip.frames_of_sound(), 120.6, 0.7);
        VERIFY_NEAR(clip.pitch(20, 60), panel_pitch, 0.5);
        VERIFY_NEAR(clip.pitch(61, 63), panel_pitch_with_b, 2);

        const QJsonObject stream = clip.description();
        QCOMPARE(stream["codec_name"], "h264");
        QCOMPARE(stream["pix_fmt"], "yuv420p");
        QCOMPARE(stream["width"], 640);
        QCOMPARE(stream["nb_frames"], "120");
        QCOMPARE(stream["r_frame_rate"], "262144/4389");
        QCOMPARE(stream["start_pts"], 0);
    }

    void a_gif_lasts_as_long_and_has_exact_colours() {
        QCOMPARE(run("--frames 120 --model dmg --no-audio --video clip.GIF").status, 0);
        const PlayedClip clip = played("clip.GIF");
        VERIFY_NEAR(clip.frames(), 50 * 120 / frames_per_second, 1);
        VERIFY_NEAR(clip.panel(90).frames - clip.panel(40).frames, frames_per_second, 1);
        QCOMPARE(clip.color(90, 0, 0), 0x000000U);
        QCOMPARE(clip.color(90, 100, 100), 0xFFFFFFU);
        QCOMPARE(clip.description()["width"], 320);
        QCOMPARE(folder_->listing(), "clip.GIF keys.txt panel.gb");
    }

    void the_shortest_runs_give_a_file_too() {
        for (const char* name : {"clip.mp4", "clip.gif"}) {
            for (const char* frames : {"0", "1"}) {
                QCOMPARE(run(QString("--frames %1 --video %2").arg(frames, name)).messages, "");
                QCOMPARE(played(name).frames(), 1);
            }
        }
    }

    void each_linked_console_has_its_own_clip() {
        QCOMPARE(run_cli(*folder_,
                         "link panel.gb panel.gb --frames 90 --input2 keys.txt --video 1.mp4 --video2 2.mp4")
                     .status,
                 0);
        for (const auto& [name, pitch] : {std::pair{"1.mp4", panel_pitch}, {"2.mp4", panel_pitch_with_b}}) {
            const PlayedClip clip = played(name);
            QCOMPARE(clip.frames(), 90);
            VERIFY_NEAR(clip.pitch(65, 85), pitch, 1);
        }
    }

    void a_name_means_nothing_to_ffmpeg() {
        for (const char* name : {"-y.mp4", "pipe:1.mp4", "a %03d 'b'|c.mp4"}) {
            QCOMPARE(run(QString("--frames 5 \"--video=") + name + '"').messages, "");
            QCOMPARE(played(name).description()["nb_frames"], "5");
        }
        QCOMPARE(folder_->listing(), "-y.mp4 a %03d 'b'|c.mp4 keys.txt panel.gb pipe:1.mp4");
    }

    void options_that_make_no_video_are_refused() {
        for (const char* options : {"--video a.avi", "--video a.gif --no-video", "--video a.mp4 --no-audio",
                                    "--video a.mp4 --audio a.mp4"}) {
            QCOMPARE(run(QString("--frames 5 ") + options).status, 2);
        }
        QCOMPARE(folder_->listing(), "keys.txt panel.gb");
    }

    void without_ffmpeg_it_says_what_to_install_and_leaves_the_file() {
        folder_->write("clip.mp4", "old");
        const ReplacedFfmpeg none(*folder_ / "bin");
        const CliResult result = run("--frames 5 --video clip.mp4");
        QCOMPARE(result.status, 1);
        VERIFY_SAYS(result.messages, "Install the package ffmpeg");
        QCOMPARE(text_of(folder_->read("clip.mp4")), "old");
        QCOMPARE(run("--frames 5").status, 0);
    }

    void what_was_written_plays_after_ffmpeg_has_failed_data() {
        QTest::addColumn<QByteArray>("script");
        QTest::addColumn<QString>("cause");
        QTest::newRow("full") << QByteArray("ulimit -f 160; exec ffmpeg \"$@\"") << "the disk is full";
        QTest::newRow("killed")
            << QByteArray(R"((until [ $(wc -c <clip.mp4) -gt 80000 ]; do sleep 0.1; done; kill -9 $$) &
                                                 exec ffmpeg "$@")")
            << "FFmpeg was stopped";
    }

    void what_was_written_plays_after_ffmpeg_has_failed() {
        QFETCH(QByteArray, script);
        QFETCH(QString, cause);
        {
            const ReplacedFfmpeg failing(*folder_ / "bin", script);
            const CliResult result = run("--frames 100000 --video clip.mp4");
            QCOMPARE(result.status, 1);
            VERIFY_SAYS(result.messages, "clip.mp4 ends early: " + cause);
        }
        const PlayedClip clip = played("clip.mp4");
        QVERIFY(clip.frames() >= 60);
        VERIFY_NEAR(clip.pitch(20, 55), panel_pitch, 1);
    }

    void any_other_failure_is_given_in_ffmpegs_words() {
        const ReplacedFfmpeg lacking(*folder_ / "bin", "echo 'Unknown encoder' >&2; exit 1");
        VERIFY_SAYS(run("--frames 1 --video clip.mp4").messages, "FFmpeg says: Unknown encoder");
    }
};

QTEST_GUILESS_MAIN(VideoTest)
#include "video_test.moc"
