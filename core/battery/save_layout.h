#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/battery/clock_footer.h"

namespace dotwire {

// The size of the save that Dotwire writes; zero if the cartridge keeps nothing.
std::size_t battery_save_size(const Header& header);

// The RAM, then the clock's footer if there is a clock. Catch the cartridge up first.
// Allocates nothing if `bytes` has the capacity.
void encode_battery_save(const Cartridge& cartridge, WallTime now, std::vector<u8>& bytes);

enum class SaveFit : u8 {
    Exact,
    // The file ends early; the rest of the RAM stays blank.
    Short,
    // The file has bytes that writing it again would drop.
    Excess,
};

// Takes any layout that other emulators and flash carts write. With `now`, the clock also counts
// the time since the save was written.
SaveFit decode_battery_save(std::span<const u8> bytes, std::optional<WallTime> now, Cartridge& cartridge);

}  // namespace dotwire
