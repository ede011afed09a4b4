#pragma once

#include "core/machine/boot/title_search.h"
#include "devices/picture.h"

namespace dotwire {

struct CompatibilityPalettes {
    using Palette = std::array<Pixel, 4>;
    Palette background;
    Palette objects0;
    Palette objects1;
};

// The colours that a CGB's boot ROM gives a DMG cartridge.
CompatibilityPalettes compatibility_palettes(PaletteChoice choice);

// Those that a player can choose instead, by holding up, left, down or right at power-on: each alone, with
// A and with B.
const std::array<CompatibilityPalettes, 12>& button_palettes();

}  // namespace dotwire
