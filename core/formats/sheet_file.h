#pragma once

#include <filesystem>
#include <string>

#include "devices/printer/paper.h"

namespace dotwire {

// A byte for each pixel: FF, AA, 55 or 00.
std::vector<u8> greys_of(const Sheet& sheet);

// Writes a sheet into `folder`, which is made if need be, as NAME-print-001.png or with the next free number.
// A sheet that is there already, as after a rewind or from a state, is not written again. Returns the file
// that has it. Throws Error.
std::filesystem::path save_sheet(const std::filesystem::path& folder, const std::string& name,
                                 const Sheet& sheet);

}  // namespace dotwire
