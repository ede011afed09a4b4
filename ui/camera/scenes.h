#pragma once

#include <filesystem>
#include <optional>

#include "devices/cartridge/camera_scene.h"

class QVideoFrame;

namespace dotwire {

// A PNG gives what it gives on the command line; any other picture goes through Qt. Throws Error.
CameraScene read_scene(const std::filesystem::path& file);
// Nothing if the frame cannot be read.
std::optional<CameraScene> scene_of(QVideoFrame frame);

}  // namespace dotwire
