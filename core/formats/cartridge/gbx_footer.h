#pragma once

#include <filesystem>
#include <optional>
#include <span>
#include <vector>

#include "devices/cartridge/header.h"

namespace dotwire {

// A GBX file is a ROM with a footer that says what is on the board, for cartridges whose header doesn't.
bool has_gbx_footer(std::span<const u8> bytes);

// Cuts the footer off, if there is one. Throws an Error that names `file`.
std::optional<BoardSpec> take_gbx_footer(std::vector<u8>& bytes, const std::filesystem::path& file);

}  // namespace dotwire
