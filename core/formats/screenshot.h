#pragma once

#include <filesystem>
#include <vector>

#include "devices/framing.h"

namespace dotwire {

// Three bytes a pixel, in raw colours: DMG shades are even greys, and CGB channels fill 0 to 255.
std::vector<u8> to_rgb(const SizedPicture& picture);

// Whether the name ends in .png or .ppm, in either case.
bool is_screenshot_name(const std::filesystem::path& file);

// Writes a binary PPM if the name ends in .ppm, else a PNG. Throws Error.
void write_screenshot(const std::filesystem::path& file, const SizedPicture& picture);

}  // namespace dotwire
