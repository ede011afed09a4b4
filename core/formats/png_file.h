#pragma once

#include <filesystem>
#include <span>
#include <vector>

#include "devices/types.h"

namespace dotwire {

// `pixels` has one byte for each pixel of a grey picture, or three for colour. An Error names `file`.
std::vector<u8> encode_png(std::span<const u8> pixels, int width, int height,
                           const std::filesystem::path& file);

}  // namespace dotwire
