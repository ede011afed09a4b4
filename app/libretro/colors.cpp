#include "colors.h"

#include <dotwire/embed.h>

#include <cmath>

namespace dotwire::libretro {
namespace {

constexpr std::array<Shades, 3> for_all_layers(const Shades& shades) {
    return {shades, shades, shades};
}

constexpr std::array all_palettes{
    Palette{"grey", "Grey", for_all_layers({0xFFFFFF, 0xAAAAAA, 0x555555, 0x000000})},
    Palette{"green", "Classic green", for_all_layers({0x9BBC0F, 0x6F9420, 0x306230, 0x0F380F})},
    Palette{"pocket", "Pocket", for_all_layers({0xC6CBA5, 0x8E946E, 0x4F5540, 0x1E211A})},
    Palette{"backlit", "Backlit", for_all_layers({0x6FE3C8, 0x3FAF9C, 0x1F7368, 0x083A38})},
    Palette{"olive", "Olive", for_all_layers({0x9CA845, 0x6B8A45, 0x41654A, 0x244238})},
    Palette{"sepia", "Sepia", for_all_layers({0xF6EAD0, 0xCBA876, 0x86603C, 0x33221A})},
    Palette{"amber", "Amber", for_all_layers({0xFFC65A, 0xD1861F, 0x7F440E, 0x261204})},
    Palette{"ice", "Ice", for_all_layers({0xEDF7FF, 0x9CC3E6, 0x4C6FA8, 0x151F42})},
    Palette{"meadow",
            "Meadow",
            {{{0xF3F7DA, 0xA5CF7E, 0x4C8A5E, 0x17332E},
              {0xFFF3E0, 0xF5A562, 0xC2452F, 0x38141A},
              {0xF0F6FF, 0x8DBDF0, 0x3F62BD, 0x161B45}}}},
    Palette{"dusk",
            "Dusk",
            {{{0xF2DFE8, 0xB593C4, 0x62528F, 0x1E1838},
              {0xFFF8DC, 0xFFC857, 0xC9672B, 0x361612},
              {0xE8FFF8, 0x6FD9C0, 0x22868A, 0x0C2633}}}},
};

Color plain_color(unsigned pixel) {
    const Color levels = (pixel & 0x001FU) << 16 | (pixel & 0x03E0U) << 3 | pixel >> 10;
    return levels << 3 | (levels >> 2 & 0x070707);
}

// Each of the LCD's colour filters passes some of the others' light. The shares are those of the window.
Color corrected_color(unsigned pixel) {
    constexpr float gamma = 2.2F;
    constexpr std::array<std::array<float, 3>, 3> shares{
        {{0.80F, 0.17F, 0.03F}, {0.08F, 0.72F, 0.20F}, {0.07F, 0.15F, 0.78F}}};
    const auto light = [&](int shift) {
        return std::pow(static_cast<float>(pixel >> shift & 31) / 31, gamma);
    };
    const std::array lights{light(0), light(5), light(10)};
    Color color = 0;
    for (const auto& share : shares) {
        const float mixed = share[0] * lights[0] + share[1] * lights[1] + share[2] * lights[2];
        color = color << 8 | static_cast<Color>(std::lround(255 * std::pow(mixed, 1 / gamma)));
    }
    return color;
}

}  // namespace

std::span<const Palette> palettes() {
    return all_palettes;
}

std::vector<Color> color_table(const Palette& palette, bool corrected) {
    // A picture from a state may have any bits.
    std::vector<Color> table(0x10000);
    for (unsigned pixel = 0; pixel < embed::raw_shade; ++pixel) {
        table[pixel] = corrected ? corrected_color(pixel) : plain_color(pixel);
        table[embed::raw_shade | pixel] = palette.layers[(pixel >> 2 & 3) % palette.layers.size()][pixel & 3];
    }
    return table;
}

}  // namespace dotwire::libretro
