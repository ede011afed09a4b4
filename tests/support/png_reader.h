#pragma once

#include <filesystem>
#include <vector>

#include "devices/types.h"

namespace dotwire::test {

// Three bytes a pixel.
std::vector<u8> rgb_of_png(const std::filesystem::path& file);

}  // namespace dotwire::test
