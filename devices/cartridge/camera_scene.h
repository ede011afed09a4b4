#pragma once

#include <array>

#include "devices/types.h"

namespace dotwire {

inline constexpr int camera_width = 128;
inline constexpr int camera_height = 112;

// The light that falls on a Pocket Camera's sensor, row by row, from 0 for none to 255.
using CameraScene = std::array<u8, camera_width * camera_height>;

// The camera keeps a picture as tiles. This is the offset of the two bytes that hold a pixel.
constexpr int camera_tile_row(int x, int y) {
    return (y / 8 * (camera_width / 8) + x / 8) * 16 + y % 8 * 2;
}

// What the camera sees until it is given something else.
const CameraScene& test_card();

}  // namespace dotwire
