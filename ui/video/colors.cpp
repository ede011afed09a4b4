#include "ui/video/colors.h"

#include <cmath>
#include <span>

#include "devices/shade_layer.h"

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

// `share` is of 256.
QRgb mixed(QRgb from, QRgb to, unsigned share) {
    const auto mix = [&](QRgb mask) {
        return ((from & mask) * (256 - share) + (to & mask) * share) >> 8 & mask;
    };
    return 0xFF000000 | mix(0x00FF00FF) | mix(0x0000FF00);
}

const ColorTable& raw_colors() {
    static const ColorTable table = make_table(raw_color);
    return table;
}

const ColorTable& corrected_colors() {
    static const ColorTable table = make_table(corrected_color);
    return table;
}

}  // namespace

QRgb cgb_color(Pixel color, int correction_percent) {
    const QRgb raw = raw_colors()[color];
    return correction_percent == 0 ? raw
                                   : mixed(raw, corrected_colors()[color], correction_percent * 256 / 100);
}

QImage colored(const Picture& picture, const Look& look, const Framing& framing) {
    std::array<QRgb, 16> shades{};
    for (std::size_t low_bits = 0; low_bits < shades.size(); ++low_bits) {
        shades[low_bits] = look.shades_of(layer_of(static_cast<Pixel>(low_bits)))[low_bits & 3];
    }
    const SizedPicture whole(picture, framing);
    QImage image(whole.width, whole.height, QImage::Format_RGB32);
    auto* out = reinterpret_cast<QRgb*>(image.bits());
    const auto color = [&](int first, int count, int correction) {
        const QRgb* table = correction == 0     ? raw_colors().data()
                            : correction == 100 ? corrected_colors().data()
                                                : nullptr;
        std::transform(&whole.pixels[first], &whole.pixels[first] + count, out + first, [&](Pixel pixel) {
            return (pixel & shade_flag) != 0 ? shades[pixel % shades.size()]
                   : table != nullptr        ? table[pixel]
                                             : cgb_color(pixel, correction);
        });
    };
    // Only the colours of an LCD are corrected, and so never a border's.
    if (framing.border) {
        color(0, whole.width * whole.height, 0);
    }
    for (int y = 0; y < screen_height; ++y) {
        color(whole.start_of_line(y), screen_width, framing.on_television ? 0 : look.correction());
    }
    return image;
}

void linger(QImage& image, const QImage& before) {
    const std::span now(image.bits(), image.sizeInBytes());
    // Division rounds towards the new value, which is so reached in the end.
    std::transform(now.begin(), now.end(), before.bits(), now.begin(),
                   [](int wanted, int was) { return static_cast<uchar>(wanted + (was - wanted) * 2 / 5); });
}

void blend(QImage& image, const QImage& before) {
    auto* dots = reinterpret_cast<QRgb*>(image.bits());
    const auto* earlier = reinterpret_cast<const QRgb*>(before.bits());
    for (int index = 0, count = image.width() * image.height(); index < count; ++index) {
        // The mean of each byte, with no carry into the next.
        dots[index] = (dots[index] & earlier[index]) + (((dots[index] ^ earlier[index]) & 0xFEFEFEFE) >> 1);
    }
}

}  // namespace dotwire
