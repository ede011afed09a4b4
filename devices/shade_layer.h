#pragma once

#include "devices/picture.h"

namespace dotwire {

// Above its shade, a DMG's pixel tells the palette that it came through: 0 for BGP, 1 for OBP0 and 2 for
// OBP1. The real LCD is not told; this is for colouring objects apart from the background.
inline constexpr int shade_layers = 3;

constexpr Pixel shade_pixel(int shade, int layer) {
    return static_cast<Pixel>(shade_flag | layer << 2 | shade);
}

// A picture from a file may have any bits.
constexpr int layer_of(Pixel pixel) {
    return (pixel >> 2 & 3) % shade_layers;
}

}  // namespace dotwire
