#pragma once

#include "core/formats/cartridge/archive.h"

namespace dotwire {

// Applies to the cartridge the first patch that is named after it, or after its archive: those beside `file`
// first, then those in the archive. `stem` is LoadedCartridge's. What is done and left is noted.
void apply_first_patch(Unpacked& unpacked, const std::filesystem::path& file,
                       const std::filesystem::path& stem);

}  // namespace dotwire
