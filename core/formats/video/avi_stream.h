#pragma once

#include <span>
#include <vector>

#include "core/formats/video/video_shape.h"
#include "devices/sound.h"

// Uncompressed AVI with no length and no index. It carries pictures and sound through one pipe, at the
// console's exact frame rate.
namespace dotwire::avi {

std::vector<u8> header(const VideoShape& shape);

// `rgb` is a whole picture of three bytes a pixel.
std::vector<u8> picture_chunk(const VideoShape& shape, std::span<const u8> rgb);
// At the nominal rate.
std::vector<u8> sound_chunk(std::span<const StereoSample> samples);

}  // namespace dotwire::avi
