#pragma once

#include <array>
#include <filesystem>
#include <span>
#include <string_view>

#include "devices/types.h"

namespace dotwire {

// What a cartridge may be packed in. An archive has members; the others hold one file with no name.
enum class Wrapper : u8 { None, Gzip, Xz, Bzip2, Zstd, Archive };

Wrapper wrapper_of(std::span<const u8> bytes);

// The usual names of all that the loader opens, though it goes by content.
inline constexpr auto cartridge_extensions =
    std::to_array<std::string_view>({".gb", ".gbc", ".cgb", ".sgb", ".dmg", ".gbx", ".bin", ".rom"});
inline constexpr auto wrapper_extensions = std::to_array<std::string_view>(
    {".zip", ".7z", ".rar", ".lzh", ".lha", ".tar", ".gz", ".tgz", ".xz", ".txz", ".bz2", ".tbz2", ".zst"});

// The name without those. Only an extension is cut off, not the end of a name such as "Quest v1.1".
std::filesystem::path without_extensions(std::filesystem::path file);

}  // namespace dotwire
