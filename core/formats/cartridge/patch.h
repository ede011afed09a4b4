#pragma once

#include <filesystem>
#include <span>
#include <vector>

#include "devices/types.h"

namespace dotwire {

// Applies an IPS, BPS or UPS patch; its content says which. Throws an Error that names
// `patch_file` if the patch is damaged or was made for another cartridge.
std::vector<u8> apply_patch(std::span<const u8> rom, std::span<const u8> patch,
                            const std::filesystem::path& patch_file);

}  // namespace dotwire
