#pragma once

#include <filesystem>
#include <vector>

#include "devices/model.h"

namespace dotwire {

// For ConsoleOptions::boot_rom. Throws Error if the file can't be read, or its size isn't the model's.
std::vector<u8> read_boot_rom(const std::filesystem::path& file, Model model);

}  // namespace dotwire
