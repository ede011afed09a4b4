#pragma once

#include <filesystem>
#include <optional>
#include <span>
#include <vector>

#include "devices/cartridge/camera_scene.h"

namespace dotwire {

// Row by row, in the shades FF, AA, 55 and 00.
using Photo = std::array<u8, camera_width * camera_height>;

// The photos in a Pocket Camera's battery save, in the order of its album, without the deleted ones.
// Nothing if the save has no album.
std::optional<std::vector<Photo>> photos_in(std::span<const u8> save);

// Writes NAME-01.png and so on into `folder`, which is made if need be, and returns their names. A number
// that another picture has there is passed over, and a photo that is there already is not written again.
// Throws Error.
std::vector<std::filesystem::path> export_photos(std::span<const Photo> photos,
                                                 const std::filesystem::path& folder,
                                                 const std::string& name);

}  // namespace dotwire
