#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <vector>

#include "devices/types.h"

namespace dotwire {

struct ArchivedCartridge {
    std::vector<u8> bytes;
    std::string member;
    bool one_of_several = false;
};

// The content of a gz or xz file, which may be an archive in turn. Throws Error.
std::vector<u8> decompress(std::span<const u8> compressed, const std::filesystem::path& file);

// Unpacks the cartridge named `wanted`, or the only one if that is empty. Throws Error or
// SeveralCartridges; `file` is for their messages.
ArchivedCartridge unpack_cartridge(std::span<const u8> archive, const std::filesystem::path& file,
                                   const std::string& wanted);

}  // namespace dotwire
