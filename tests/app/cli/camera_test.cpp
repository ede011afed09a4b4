#include "tests/support/camera.h"

#include <QTest>

#include "core/formats/camera/scene_file.h"
#include "core/formats/png_file.h"
#include "tests/support/cli.h"
#include "tests/support/paths.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

// Of each block of 8 by 8, whether it is bright. Dithering differs with the model of the sensor.
std::vector<bool> bright_blocks(const CameraScene& picture) {
    std::vector<int> sums(picture.size() / 64);
    for (std::size_t index = 0; index < picture.size(); ++index) {
        sums[index / camera_width / 8 * (camera_width / 8) + index % camera_width / 8] += picture[index];
    }
    std::vector<bool> bright(sums.size());
    std::transform(sums.begin(), sums.end(), bright.begin(), [](int sum) { return sum >= 96 * 64; });
    return bright;
}

}  // namespace

class CameraCommandTest : public QObject {
    Q_OBJECT

    Scratch folder_;

    CliResult run(const QString& arguments) { return run_cli(folder_, arguments); }

private slots:
    void initTestCase() {
        folder_.write("camera.gb", camera_rom());
        folder_.write("white.png", encode_png(Bytes{0xFF}, 1, 1, {}));
    }

    void the_camera_sees_the_file_and_a_state_goes_on_seeing_it() {
        QCOMPARE(run("run camera.gb --frames 4 --camera white.png --save-state a.state").status, 0);
        QCOMPARE(run("run camera.gb --frames 9 --load-state a.state --save a.sav").status, 0);
        QCOMPARE(std::ranges::count(folder_.read("a.sav"), 0), 0xE00);
    }

    void a_wrong_file_ends_the_run_and_the_picture_is_never_overwritten() {
        const CliResult result = run("run camera.gb --frames 1 --camera camera.gb");
        QCOMPARE(result.status, 1);
        VERIFY_SAYS(result.messages, "camera.gb is not a PNG");
        QCOMPARE(run("run camera.gb --frames 1 --camera white.png --screenshot white.png").status, 2);
    }

    void photos_are_exported_from_a_save() {
        folder_.write("me.sav", album_save({1, 0}));
        QCOMPARE(run("export-photos me.sav photos").output, "photos/me-01.png\nphotos/me-02.png\n");
        QCOMPARE(folder_.listing("photos"), "me-01.png me-02.png");
        QCOMPARE(run("export-photos camera.gb photos").status, 1);
    }

    void a_public_cartridge_photographs_the_card_that_it_is_shown() {
        SKIP_WITHOUT_SHARED("conformance/accessories");
        for (const char* name : {"photo.gb", "card.png", "camera-print.txt"}) {
            folder_.write(name, read_file(shared_path("conformance/accessories") / name, 1 << 20));
        }
        run("run photo.gb --model dmg --frames 900 --input camera-print.txt --camera card.png --save "
            "photo.sav");
        QCOMPARE(run("export-photos photo.sav .").output, "./photo-01.png\n");
        QVERIFY(bright_blocks(decode_png_scene(folder_.read("photo-01.png"), {})) ==
                bright_blocks(decode_png_scene(folder_.read("card.png"), {})));
    }
};

QTEST_GUILESS_MAIN(CameraCommandTest)
#include "camera_test.moc"
