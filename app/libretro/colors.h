#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace dotwire::libretro {

// As RETRO_PIXEL_FORMAT_XRGB8888.
using Color = std::uint32_t;
// From lightest to darkest.
using Shades = std::array<Color, 4>;

struct Palette {
    const char* name;
    const char* label;
    // For BGP, OBP0 and OBP1.
    std::array<Shades, 3> layers;
};

// The first has the greys of the command line.
std::span<const Palette> palettes();

// The colour for each value of a pixel in embed::PixelFormat::Raw.
std::vector<Color> color_table(const Palette& palette, bool corrected);

}  // namespace dotwire::libretro
