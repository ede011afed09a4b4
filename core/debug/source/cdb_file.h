#pragma once

#include <filesystem>
#include <memory>
#include <span>

#include "core/debug/source/debug_info.h"
#include "core/text/message.h"

namespace dotwire::debug {

inline constexpr std::size_t largest_cdb_file = std::size_t{16} << 20;

// Reads what `sdcc --debug` writes. Records that make no sense are left out, and noted.
std::shared_ptr<const DebugInfo> parse_cdb(std::span<const u8> bytes, const std::filesystem::path& file,
                                           Notes& notes);

}  // namespace dotwire::debug
