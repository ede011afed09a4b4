#pragma once

#include <string_view>

#include "devices/picture.h"

namespace dotwire::sgb {

// A colour for each shade, lightest first.
using Palette = std::array<Pixel, 4>;

// Those of the Super Game Boy's menu, in its order: 1-A to 1-H, and so on to 4-H.
inline constexpr std::size_t built_in_palette_count = 32;
const Palette& built_in_palette(std::size_t index);

// The one that the system picks for a game with this title: mostly 1-A.
const Palette& palette_for_title(std::string_view title);

}  // namespace dotwire::sgb
