#pragma once

#include <filesystem>
#include <vector>

#include "devices/types.h"

namespace dotwire {

// What Dotwire 0.2.0 made of a cartridge's file. It named all that it stored after these, so they never
// change.

// It knew fewer extensions than without_extensions() does.
std::filesystem::path former_stem_of(std::filesystem::path file);

// It applied the first patch that fitted of those named after `stem` or `file`, to the bytes as they were:
// with a GBX footer, and with an MMM01's menu where the dump has it.
void apply_former_patch(std::vector<u8>& rom, const std::filesystem::path& file,
                        const std::filesystem::path& stem);

}  // namespace dotwire
