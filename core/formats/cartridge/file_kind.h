#pragma once

#include <array>
#include <filesystem>
#include <span>

#include "core/text/message.h"
#include "devices/types.h"

namespace dotwire {

// How much a file looks like a cartridge. Hacks and homebrew get any one part of the header wrong.
enum class Likeness : u8 { None, Possible, Likely, Certain };

inline constexpr std::size_t copier_header_size = 512;

struct CartridgeImage {
    Likeness likeness = Likeness::None;
    bool has_copier_header = false;
};

// `name` counts only where the content leaves it open whether this is a cartridge or a save.
CartridgeImage examine_image(std::span<const u8> bytes, const std::filesystem::path& name);

bool has_text_at(std::span<const u8> bytes, std::size_t offset, std::string_view text);

// The formats that can tell a wrong cartridge come first.
inline constexpr auto patch_extensions = std::to_array<std::string_view>({".bps", ".ups", ".ips"});
bool is_patch(std::span<const u8> bytes);
// The Analogue Pocket runs these with its registers moved about, and tells them by a logo of its own.
bool is_pocket_build(std::span<const u8> bytes);
// A game for another console, a patch, or another file that not_a_cartridge() can name.
bool is_known_foreign_file(std::span<const u8> bytes);

// Says what a file that is no cartridge is instead.
Error not_a_cartridge(std::span<const u8> bytes, const std::filesystem::path& name);

}  // namespace dotwire
