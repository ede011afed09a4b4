#include "ui/dialogs/settings/look_preview.h"

#include <QPainter>
#include <cmath>

#include "devices/shade_layer.h"

namespace dotwire {
namespace {

constexpr int scene_height = 28;
constexpr int usual_scale = 4;
constexpr int ground = 23;
constexpr std::chrono::milliseconds step{33};

// A digit is a shade.
constexpr std::array<std::string_view, 10> figure{"   3333   ", " 33111133 ", " 31011113 ", "3103113113",
                                                  "3113113113", "3111111123", "3113333123", " 31111223 ",
                                                  " 33222233 ", "   3333   "};

// For each layer, as a CGB's game might choose them.
constexpr std::array<std::array<Pixel, 4>, shade_layers> cgb_colors{
    {{0x7F2E, 0x1BE8, 0x0A1A, 0x10C6}, {0x7FFF, 0x109F, 0x0011, 0x0000}, {0x7FFF, 0x03BF, 0x7C14, 0x0000}}};

int background_at(int x, int y) {
    if (y >= ground) {
        return y == ground || (x + (y > ground + 2 ? 4 : 0)) % 8 == 0 || y == ground + 2 ? 3 : 2;
    }
    const int hill = x % 48 < 16 ? 22 - x % 48 : 6 + (x % 48 - 16) / 2;
    return y < hill ? 0 : y == hill ? 3 : y > 18 && (x + y) % 2 == 0 ? 2 : 1;
}

Picture scene(int time, bool in_color) {
    Picture picture{};
    const auto put = [&](int x, int y, int shade, int layer) {
        picture[y][x] = in_color ? cgb_colors[layer][shade] : shade_pixel(shade, layer);
    };
    for (int y = 0; y < scene_height; ++y) {
        for (int x = 0; x < screen_width; ++x) {
            put(x, y, background_at(x, y), 0);
        }
    }
    const int walked = std::abs(time % 64 - 32);
    const int jumped = 11 - (time % 25 - 12) * (time % 25 - 12) * 11 / 144;
    const std::array<QPoint, 2> places{{{2 + walked, ground - 10}, {48, ground - 10 - jumped}}};
    for (int object = 0; object < 2; ++object) {
        for (int y = 0; y < std::ssize(figure); ++y) {
            for (int x = 0; x < std::ssize(figure[y]); ++x) {
                if (figure[y][x] != ' ') {
                    put(places[object].x() + x, places[object].y() + y, figure[y][x] - '0', object + 1);
                }
            }
        }
    }
    return picture;
}

}  // namespace

LookPreview::LookPreview() {
    setObjectName("preview");
    setFixedHeight(scene_height * usual_scale);
    connect(&timer_, &QTimer::timeout, this, &LookPreview::advance);
    advance();
}

void LookPreview::set_look(Look look) {
    // The painter draws every other look the same.
    if (look.filter != Filter::Shader) {
        look.drawing = Drawing::Painter;
    }
    for (FrameMixer& mixer : mixers_) {
        mixer.set_look(look);
    }
    presenter_.set_look(look);
    update();
}

void LookPreview::advance() {
    ++time_;
    mixers_[0].add(scene(time_, false));
    mixers_[1].add(scene(time_, true));
    update();
}

void LookPreview::paintEvent(QPaintEvent* /*event*/) {
    const double ratio = devicePixelRatioF();
    const int scale = static_cast<int>(usual_scale * ratio);
    const int real_width = qRound(width() * ratio);
    const QSize part(std::clamp(real_width / 2 / scale - 1, 1, screen_width), scene_height);
    QPainter painter(this);
    painter.scale(1 / ratio, 1 / ratio);
    int left = 0;
    for (const FrameMixer& mixer : mixers_) {
        Frame frame = mixer.frame();
        frame.image = frame.image.copy({QPoint(), part});
        presenter_.paint(painter, {QPoint(left, 0), part * scale}, frame);
        left = real_width - part.width() * scale;
    }
}

void LookPreview::showEvent(QShowEvent* /*event*/) {
    presenter_.start();
    timer_.start(step);
}

void LookPreview::hideEvent(QHideEvent* /*event*/) {
    timer_.stop();
}

}  // namespace dotwire
