#pragma once

#include <span>
#include <vector>

#include "devices/sound.h"

// Uncompressed AVI with no length and no index. It carries pictures and sound through one pipe, at the
// console's exact frame rate.
namespace dotwire::avi {

std::vector<u8> header();

// `rgb` is a whole screen of three bytes a pixel.
std::vector<u8> picture_chunk(std::span<const u8> rgb);
// At the nominal rate.
std::vector<u8> sound_chunk(std::span<const StereoSample> samples);

}  // namespace dotwire::avi
