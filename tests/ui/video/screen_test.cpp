#include "ui/video/screen.h"

#include <QTest>

using namespace dotwire;

class ScreenTest : public QObject {
    Q_OBJECT

public:
    static void initMain() { qputenv("QT_SCALE_FACTOR", "1.25"); }

private slots:
    void the_picture_is_centred_at_the_largest_whole_scale() {
        QCOMPARE(picture_area({640, 576}), QRect(0, 0, 640, 576));
        QCOMPARE(picture_area({1920, 1080}), QRect(400, 36, 1120, 1008));
    }

    void under_fractional_scaling_every_dot_is_sharp_and_equal() {
        constexpr int dot = 4;
        Picture checks;
        for (int y = 0; y < screen_height; ++y) {
            for (int x = 0; x < screen_width; ++x) {
                checks[y][x] = (x + y) % 2 == 0 ? 0x001F : 0x7FFF;
            }
        }
        Screen screen;
        screen.resize(screen.size_at(3));
        screen.show_picture(checks);

        const QImage shown = screen.grab().toImage();
        QCOMPARE(shown.size(), QSize(screen_width, screen_height) * dot);
        int wrong = 0;
        for (int y = 0; y < shown.height(); ++y) {
            for (int x = 0; x < shown.width(); ++x) {
                wrong +=
                    shown.pixelColor(x, y) != ((x / dot + y / dot) % 2 == 0 ? Qt::red : Qt::white) ? 1 : 0;
            }
        }
        QCOMPARE(wrong, 0);
    }
};

QTEST_MAIN(ScreenTest)
#include "screen_test.moc"
