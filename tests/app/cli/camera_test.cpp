#include "tests/support/camera.h"

#include <QTest>

#include "core/formats/png_file.h"
#include "tests/support/cli.h"

using namespace dotwire;
using namespace dotwire::test;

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
};

QTEST_GUILESS_MAIN(CameraCommandTest)
#include "camera_test.moc"
