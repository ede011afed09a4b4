#include "ui/video/colors.h"

#include <cmath>

namespace dotwire {
namespace {

constexpr int color_count = 0x8000;
using ColorTable = std::vector<QRgb>;

ColorTable make_table(QRgb (*convert)(int red, int green, int blue)) {
    ColorTable table(color_count);
    for (int color = 0; color < color_count; ++color) {
        table[color] = convert(color & 31, (color >> 5) & 31, color >> 10);
    }
    return table;
}

QRgb raw_color(int red, int green, int blue) {
    const auto widen = [](int level) { return (level << 3) | (level >> 2); };
    return qRgb(widen(red), widen(green), widen(blue));
}

// The LCD's colour filters overlap, so each passes some of the others' light. The shares are an
// estimate, not measured, and each row adds up to 1 so that greys stay grey.
QRgb corrected_color(int red, int green, int blue) {
    constexpr float gamma = 2.2F;
    const auto light = [](int level) { return std::pow(static_cast<float>(level) / 31, gamma); };
    const auto mix = [r = light(red), g = light(green), b = light(blue)](float of_red, float of_green,
                                                                         float of_blue) {
        return qRound(255 * std::pow(of_red * r + of_green * g + of_blue * b, 1 / gamma));
    };
    return qRgb(mix(0.80F, 0.17F, 0.03F), mix(0.08F, 0.72F, 0.20F), mix(0.07F, 0.15F, 0.78F));
}

const ColorTable& color_table(bool corrected) {
    if (corrected) {
        static const ColorTable table = make_table(corrected_color);
        return table;
    }
    static const ColorTable table = make_table(raw_color);
    return table;
}

}  // namespace

QImage colored(const Picture& picture, const Look& look) {
    const ColorTable& colors = color_table(look.color_correction);
    QImage image(screen_width, screen_height, QImage::Format_RGB32);
    auto* dot = reinterpret_cast<QRgb*>(image.bits());
    for (const Scanline& line : picture) {
        for (const Pixel pixel : line) {
            *dot++ = (pixel & shade_flag) != 0 ? look.shades[pixel & 3] : colors[pixel];
        }
    }
    return image;
}

void blend(QImage& image, const QImage& before) {
    auto* dots = reinterpret_cast<QRgb*>(image.bits());
    const auto* earlier = reinterpret_cast<const QRgb*>(before.bits());
    for (int index = 0; index < screen_width * screen_height; ++index) {
        // The mean of each byte, with no carry into the next.
        dots[index] = (dots[index] & earlier[index]) + (((dots[index] ^ earlier[index]) & 0xFEFEFEFE) >> 1);
    }
}

}  // namespace dotwire
