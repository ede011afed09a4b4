#pragma once

#include <array>

#include "devices/types.h"

namespace dotwire {

inline constexpr int screen_width = 160;
inline constexpr int screen_height = 144;

// A colour (five bits each of red, green and blue, red lowest), or `shade_flag` plus a DMG shade from
// 0 (lightest) to 3, with its layer in bits 2 and 3: see shade_layer.h. Choosing real colours is left to
// whoever shows the picture.
using Pixel = u16;
inline constexpr Pixel shade_flag = 0x8000;

using Scanline = std::array<Pixel, screen_width>;
using Picture = std::array<Scanline, screen_height>;

}  // namespace dotwire
