#pragma once

#include <span>

#include "core/formats/cartridge/archive.h"

namespace dotwire {

// Applies to the cartridge the first patch that is named after it, or after its archive: those beside `file`
// first, then those in the archive. `stem` is LoadedCartridge's. What is done and left is noted.
// A patch may also be named after `former_stem`, or be made for `with_footer`, the whole of a GBX file.
void apply_first_patch(Unpacked& unpacked, const std::filesystem::path& file,
                       const std::filesystem::path& stem, const std::filesystem::path& former_stem,
                       std::span<const u8> with_footer);

}  // namespace dotwire
