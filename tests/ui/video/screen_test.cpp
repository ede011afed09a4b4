#include "ui/video/screen.h"

#include <QTemporaryDir>
#include <QTest>

#include "devices/shade_layer.h"
#include "ui/settings/settings.h"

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
    void a_border_is_fitted_into_the_same_room_and_only_an_lcds_colours_are_corrected() {
        constexpr Pixel green = 0x03E0;
        auto border = std::make_shared<BorderPicture>();
        for (auto& line : *border) {
            line.fill(clear_pixel);
        }
        Screen screen;
        screen.resize(screen.size_at(3));
        screen.set_look({.color_correction = true, .frame_blending = true});
        for (const bool on_television : {true, false}) {
            screen.show_picture(filled(green), {border, green, on_television});
            screen.show_picture(filled(green), {border, green, on_television});
            const QImage image = screen.as_shown();
            QCOMPARE(image.size(), QSize(640, 560));
            QCOMPARE(image.pixel(630, 550), 0xFF00FF00);
            QCOMPARE(image.pixel(320, 280) == 0xFF00FF00, on_television);
        }
        QCOMPARE(picture_area({160, 144}, Scaling::Whole, {256, 224}), QRect(0, 2, 160, 140));
    }

    void the_picture_is_centred_at_the_largest_whole_scale() {
        QCOMPARE(picture_area({640, 576}), QRect(0, 0, 640, 576));
        QCOMPARE(picture_area({1920, 1080}), QRect(400, 36, 1120, 1008));
    }

    void a_fitted_picture_fills_the_height_and_keeps_its_shape() {
        QCOMPARE(picture_area({1920, 1080}, Scaling::Fitted), QRect(360, 0, 1200, 1080));
    }

    void a_window_shrunk_slightly_keeps_its_picture_large() {
        const Scaling usual = Look().scaling;
        QCOMPARE(picture_area({630, 567}, usual), QRect(0, 0, 630, 567));
        QCOMPARE(picture_area({650, 590}, usual).size(), QSize(640, 576));
        QCOMPARE(picture_area({1920, 1080}, usual).size(), QSize(1120, 1008));
        QCOMPARE(picture_area({630, 567}, Scaling::Whole).size(), QSize(480, 432));
    }

    void the_picture_as_shown_has_its_look_but_no_borders_or_notes() {
        Screen screen;
        screen.resize(screen.size_at(3) + QSize(100, 0));
        screen.set_look({.filter = Filter::Grid});
        screen.show_picture(filled(0x7FFF));
        screen.show_note("A note");
        QImage expected = shown({.filter = Filter::Grid}, {filled(0x7FFF)});
        expected.setDevicePixelRatio(1);
        QCOMPARE(screen.as_shown(), expected);
    }

    void the_dot_matrix_casts_a_shadow_down_and_to_the_right() {
        Picture picture = filled(shade_flag);
        picture[5][5] = shade_flag | 3;
        const QImage image = shown({.filter = Filter::DotMatrix}, std::vector(20, picture));
        const int paper = qGray(image.pixel(1, 1));
        QVERIFY(qGray(image.pixel(24, 22)) < paper - 30 && qGray(image.pixel(22, 24)) < paper - 30);
        QCOMPARE(qGray(image.pixel(18, 21)), paper);
        QVERIFY(qGray(image.pixel(21, 21)) == 0 && qGray(image.pixel(23, 21)) > 60);
    }

    void the_dot_matrix_is_slow_and_settles_when_pictures_stop() {
        Screen screen;
        screen.resize(screen.size_at(3));
        screen.set_look({.filter = Filter::DotMatrix});
        const auto grey = [&] { return qGray(screen.as_shown().pixel(9, 9)); };
        screen.show_picture(filled(shade_flag));
        const int first = grey();
        screen.show_picture(filled(shade_flag));
        QVERIFY(first > 100 && grey() > first && grey() < 230);
        QTRY_COMPARE(grey(), 242);
    }

    void subpixels_are_red_green_and_blue_from_the_left() {
        const QImage image = shown({.filter = Filter::Subpixels}, {filled(0x7FFF)});
        QVERIFY(qRed(image.pixel(8, 9)) > qBlue(image.pixel(8, 9)) + 50);
        QVERIFY(qGreen(image.pixel(9, 9)) > qBlue(image.pixel(9, 9)) + 50);
        QVERIFY(qBlue(image.pixel(11, 9)) > qRed(image.pixel(11, 9)) + 50);
    }

    void smooth_edges_straighten_a_staircase_and_leave_a_box_alone() {
        Picture stairs = filled(0x7FFF);
        Picture box = stairs;
        for (int y = 2; y < 10; ++y) {
            std::fill_n(&stairs[y][2], y, 0);
            std::fill_n(&box[y][2], 8, 0);
        }
        const QImage image = shown({.filter = Filter::SmoothEdges}, {stairs});
        for (int y = 16; y < 32; ++y) {
            QVERIFY(qGray(image.pixel(y + 5, y)) == 0 && qGray(image.pixel(y + 7, y)) == 255);
        }
        QCOMPARE(shown({.filter = Filter::SmoothEdges}, {box}), shown({}, {box}));
    }

    void correction_comes_in_strengths() {
        const auto red_in_green = [](int percent) {
            return qRed(shown({.color_correction = true, .correction_percent = percent}, {filled(0x03E0)})
                            .pixel(9, 9));
        };
        QVERIFY(red_in_green(100) > 80 && std::abs(red_in_green(50) - red_in_green(100) / 2) <= 1);
    }

    void a_cgb_choice_colours_each_layer_and_can_be_made_ones_own() {
        const QTemporaryDir home;
        Settings settings(home.filePath("settings.ini"));
        const auto color = [&](int layer) {
            return shown(chosen_look(settings), {filled(shade_pixel(1, layer))}).pixel(9, 9);
        };
        // Up and A.
        settings.set(setting::palette, static_cast<int>(Palette::FirstOfCgb) + 1);
        QVERIFY(color(0) == 0xFFFF8484 && color(1) == 0xFF7BFF31 && color(2) == 0xFF63A5FF);
        choose_own_shade(settings, 2, 1, 0xFF123456);
        QVERIFY(color(0) == 0xFFFF8484 && color(1) == 0xFF7BFF31 && color(2) == 0xFF123456);

        // Objects that have no colours of their own follow the background.
        settings.set(setting::palette, static_cast<int>(Palette::Green));
        choose_own_shade(settings, 0, 1, 0xFF654321);
        QVERIFY(color(0) == 0xFF654321 && color(1) == 0xFF654321 && color(2) == 0xFF654321);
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
