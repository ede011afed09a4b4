#include "ui/video/screen.h"

#include <QTest>

using namespace dotwire;

class ScreenTest : public QObject {
    Q_OBJECT

    static Picture filled(Pixel pixel) {
        Picture picture;
        for (Scanline& line : picture) {
            line.fill(pixel);
        }
        return picture;
    }

    // Four real pixels to a dot.
    static QImage shown(const Look& look, const std::vector<Picture>& pictures) {
        Screen screen;
        screen.resize(screen.size_at(3));
        screen.set_look(look);
        for (const Picture& picture : pictures) {
            screen.show_picture(picture);
        }
        return screen.grab().toImage();
    }

public:
    static void initMain() { qputenv("QT_SCALE_FACTOR", "1.25"); }

private slots:
    void the_picture_is_centred_at_the_largest_whole_scale() {
        QCOMPARE(picture_area({640, 576}), QRect(0, 0, 640, 576));
        QCOMPARE(picture_area({1920, 1080}), QRect(400, 36, 1120, 1008));
    }

    void a_fitted_picture_fills_the_height_and_keeps_its_shape() {
        QCOMPARE(picture_area({1920, 1080}, Scaling::Fitted), QRect(360, 0, 1200, 1080));
    }

    void frame_blending_evens_out_a_flicker_and_then_lets_go() {
        const Picture white = filled(0x7FFF);
        const Picture black = filled(0);
        QCOMPARE(shown({}, {white, black}).pixel(9, 9), qRgb(0, 0, 0));
        QCOMPARE(shown({.frame_blending = true}, {white, black}).pixel(9, 9), qRgb(127, 127, 127));
        QCOMPARE(shown({.frame_blending = true}, {black, white, white}).pixel(9, 9), qRgb(255, 255, 255));
    }

    void correction_tones_colours_down_and_leaves_greys_alone() {
        const Look corrected{.color_correction = true};
        const QColor green = shown(corrected, {filled(0x03E0)}).pixelColor(9, 9);
        QVERIFY(green.saturation() < 160 && std::abs(green.hue() - 120) < 15);
        QCOMPARE(shown(corrected, {filled(0x7FFF)}).pixel(9, 9), qRgb(255, 255, 255));
    }

    void a_palette_colours_shades_and_nothing_else() {
        const Look look{.shades = {0xFF9BBC0F, 0xFF6F9420, 0xFF306230, 0xFF0F380F}};
        QCOMPARE(shown(look, {filled(shade_flag | 2)}).pixel(9, 9), look.shades[2]);
        QCOMPARE(shown(look, {filled(0x001F)}).pixel(9, 9), qRgb(255, 0, 0));
    }

    void the_grid_darkens_the_edge_of_each_dot_and_smoothing_blurs_it() {
        Picture picture = filled(0x7FFF);
        const QImage grid = shown({.filter = Filter::Grid}, {picture});
        QVERIFY(qGray(grid.pixel(9, 9)) == 255 && qGray(grid.pixel(11, 9)) < 220);
        picture[2].fill(0);
        const int edge = qGray(shown({.filter = Filter::Smooth}, {picture}).pixel(9, 8));
        QVERIFY(edge > 0 && edge < 255);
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

        const QImage image = screen.grab().toImage();
        QCOMPARE(image.size(), QSize(screen_width, screen_height) * dot);
        int wrong = 0;
        for (int y = 0; y < image.height(); ++y) {
            for (int x = 0; x < image.width(); ++x) {
                wrong +=
                    image.pixelColor(x, y) != ((x / dot + y / dot) % 2 == 0 ? Qt::red : Qt::white) ? 1 : 0;
            }
        }
        QCOMPARE(wrong, 0);
    }
};

QTEST_MAIN(ScreenTest)
#include "screen_test.moc"
