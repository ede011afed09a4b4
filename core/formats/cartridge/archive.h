#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "core/text/message.h"
#include "devices/types.h"

namespace dotwire {

struct ArchiveMember {
    // With the archives that it lies in, such as "inner.zip/game.gb".
    std::string name;
    std::vector<u8> bytes;
};

struct Unpacked {
    // With no name if the file was only compressed, or not packed at all.
    ArchiveMember cartridge;
    bool one_of_several = false;
    std::vector<ArchiveMember> patches{};
    Notes notes{};
    // Whether it is one of several without those that cannot be unpacked.
    bool one_of_several_read = false;
    // The other members with the same bytes.
    std::vector<std::string> copies{};
};

// Takes off every layer, down to the cartridge named `wanted`, or the only one if that is empty. Throws Error
// or SeveralCartridges; `file` is for their messages.
Unpacked unpack(std::vector<u8> bytes, const std::filesystem::path& file, const std::string& wanted);

}  // namespace dotwire
