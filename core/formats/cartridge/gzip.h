#pragma once

#include <span>
#include <vector>

#include "core/formats/cartridge/unpack_budget.h"

namespace dotwire {

// The content of a gz file, checked against its trailer, which libarchive ignores. Stops once past `limit`.
// Throws an Error that names `file`.
std::vector<u8> gunzip(std::span<const u8> bytes, const std::filesystem::path& file, std::size_t limit,
                       UnpackBudget& budget);

}  // namespace dotwire
