#pragma once

#include <filesystem>
#include <span>

#include "devices/cartridge/camera_scene.h"

namespace dotwire {

inline constexpr std::size_t largest_picture_file = std::size_t{128} << 20;

// Throws Error for a picture of more than 64 million pixels.
void check_picture_size(i64 width, i64 height, const std::filesystem::path& file);

// The largest part of a picture's middle that has the sensor's shape, at the sensor's size.
// `grey` has a byte for each pixel, and its rows are `stride` apart.
CameraScene fit_to_sensor(std::span<const u8> grey, int width, int height, std::size_t stride);

bool is_png(std::span<const u8> bytes);
// Takes any kind of PNG. What is transparent is white. Throws Error.
CameraScene decode_png_scene(std::span<const u8> bytes, const std::filesystem::path& file);

}  // namespace dotwire
