#include "ui/play/camera_feed.h"

#include <QImage>
#include <QSemaphore>
#include <QTest>
#include <QThread>
#include <QVideoFrame>
#include <QVideoSink>

#include "tests/support/camera.h"
#include "tests/support/net/relay.h"
#include "tests/support/ui/player_fixture.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

// Stands in for the device: it gives one white frame, as YUYV with no colour.
struct FakeWebcam {
    Webcam::Opener opener() {
        return [this](QVideoSink& sink, const Webcam::Failure&) {
            off_gui_thread = QThread::currentThread() != qApp->thread();
            may_open.acquire();
            QVideoFrame frame(QVideoFrameFormat({64, 48}, QVideoFrameFormat::Format_YUYV));
            frame.map(QVideoFrame::WriteOnly);
            for (int index = 0; index < frame.mappedBytes(0); ++index) {
                frame.bits(0)[index] = index % 2 == 0 ? 0xEB : 0x80;
            }
            frame.unmap();
            sink.setVideoFrame(frame);
            auto device = std::make_unique<QObject>();
            QObject::connect(device.get(), &QObject::destroyed, [this] { open = false; });
            open = true;
            return device;
        };
    }

    QSemaphore may_open;
    std::atomic<bool> open = false;
    std::atomic<bool> off_gui_thread = false;
};

constexpr int test_card_shade = 2;

}  // namespace

#define SOON(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, 30'000)

class CameraFeedTest : public QObject, PlayerFixture {
    Q_OBJECT

    FakeWebcam webcam_;

    CameraFeed& camera() { return player_->camera(); }
    int shade() {
        play(6);
        return captured_shade(player_->session().cartridge(0));
    }
    void open_camera() {
        player_->change_game(Game::open(to_qstring(home_->write("camera.gb", camera_rom()))));
        player_->session().set_paused(true);
    }
    void open_webcam() {
        camera().show_webcam(webcam_.opener());
        // Had that waited for the device, it would never have come back.
        webcam_.may_open.release();
        SOON(shade() == 0);
    }

private slots:
    void init() {
        start_afresh();
        QVERIFY(!camera().available());
        open_camera();
    }

    void a_picture_file_is_seen_until_the_test_card_is_chosen_again() {
        QCOMPARE(shade(), test_card_shade);
        for (const auto& [name, color, expected] :
             {std::tuple("a.jpg", Qt::white, 0), {"a.png", Qt::black, 3}}) {
            QImage image(300, 200, QImage::Format_RGB32);
            image.fill(color);
            QVERIFY(image.save(path(name)));
            camera().show_file(*home_ / name);
            await_files();
            QCOMPARE(shade(), expected);
        }
        camera().show_file(*home_ / "camera.gb");
        SOON(troubles_.contains("camera.gb is not a picture"));
        QCOMPARE(camera().source(), CameraSource::File);
        camera().show_file(*home_ / "a.jpg");
        camera().show_test_card();
        await_files();
        QCOMPARE(shade(), test_card_shade);
    }

    void the_webcam_is_open_from_the_choice_to_the_end_of_the_game() {
        open_webcam();
        player_->reset();
        QVERIFY(webcam_.open && webcam_.off_gui_thread);
        open_camera();
        SOON(!webcam_.open);
        QCOMPARE(shade(), test_card_shade);
        open_webcam();
        player_.reset();
        SOON(!webcam_.open);
    }

    void network_play_closes_the_webcam() {
        open_webcam();
        player_->session().start_network(net::Role::Host, {loopback, 0}, "code");
        SOON(!webcam_.open && notes_.contains("the camera sees the test card"));
        QCOMPARE(camera().source(), CameraSource::TestCard);
    }

    void a_webcam_that_fails_gives_way_to_the_test_card() {
        camera().show_webcam([](QVideoSink&, const Webcam::Failure& fail) {
            fail("It is in use.");
            return nullptr;
        });
        SOON(troubles_.contains("It is in use."));
        QCOMPARE(camera().source(), CameraSource::TestCard);
    }

    void the_photos_of_the_running_game_are_exported() {
        QVERIFY(!camera().has_photos());
        saves().import_from(home_->write("album.sav", album_save({0, 1})));
        QVERIFY(camera().has_photos());
        camera().export_photos(*home_ / "photos");
        await_files();
        QCOMPARE(home_->listing("photos"), "camera-01.png camera-02.png");
    }
};

QTEST_MAIN(CameraFeedTest)
#include "camera_feed_test.moc"
