#pragma once

#include "core/formats/cheats/cheat_list.h"

namespace dotwire {

// Reads one of RetroArch's .cht files, with lines such as `cheat0_code = "010238CD"`. A cheat that has no
// usable code is left out and noted. Throws Error if the file cannot be read, or has no such lines.
std::vector<Cheat> read_retroarch_cheats(const std::filesystem::path& file, Notes& notes);

}  // namespace dotwire
