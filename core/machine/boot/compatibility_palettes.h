#pragma once

#include <span>

#include "devices/picture.h"

namespace dotwire {

struct CompatibilityPalettes {
    using Palette = std::array<Pixel, 4>;
    Palette background;
    Palette objects0;
    Palette objects1;
};

// The sum of the title's bytes if Nintendo published the cartridge, and otherwise 0.
u8 nintendo_title_checksum(std::span<const u8> header);

// The colours that a CGB's boot ROM gives a DMG cartridge, which it knows by that sum.
CompatibilityPalettes compatibility_palettes(std::span<const u8> header);

// Those that a player can choose instead, by holding up, left, down or right at power-on: each alone, with
// A and with B.
const std::array<CompatibilityPalettes, 12>& button_palettes();

}  // namespace dotwire
