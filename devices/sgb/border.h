#pragma once

#include "devices/framing.h"

namespace dotwire::sgb {

// A border as the SNES holds it.
struct Border {
    // 256 tiles of four bitplanes.
    std::array<u8, 0x2000> tiles{};
    // 32 by 32 words, each with a tile, its palette and its flips.
    std::array<u8, 0x800> map{};
    // The SNES's palettes 4 to 7, of 16 colours each.
    std::array<u8, 0x80> palettes{};

    bool operator==(const Border&) const = default;

    void visit(auto& field) {
        field("tiles", tiles);
        field("map", map);
        field("palettes", palettes);
    }
};

// Null if all of it is clear, as it is until a game sends one.
SharedBorder draw_border(const Border& border);

}  // namespace dotwire::sgb
