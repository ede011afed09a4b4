#pragma once

#include <optional>
#include <span>

#include "core/text/bytes.h"
#include "devices/cartridge/cartridge.h"

namespace dotwire {

// Seconds since 1970 by the host's clock. The core never reads that clock itself.
using WallTime = i64;

// A cartridge's clock with a time stamp, as it follows the RAM in a save and as BESS holds it.

// Of the common footer. Zero if there is no clock.
std::size_t clock_footer_size(const Header& header);
// Whether some emulator writes a footer of this size for this cartridge.
bool is_clock_footer_size(const Header& header, std::size_t size);

// The footer of that size, or the common one for a size of zero.
void write_clock_footer(const Cartridge& cartridge, WallTime now, std::size_t size, ByteWriter& out);
// The common footer for a state, in which a game may be half way through reading what it latched.
void write_clock_state(const Cartridge& cartridge, WallTime now, ByteWriter& out);
// With `now`, the clock also counts the time since the stamp. It never goes back.
void read_clock_footer(std::span<const u8> footer, std::optional<WallTime> now, Cartridge& cartridge);

WallTime stamp_of(std::span<const u8> footer);

// Lets the clock count the time from `stamp` to `now`.
void pass_time_since(WallTime stamp, std::optional<WallTime> now, Cartridge& cartridge);
// How long the clock takes from zero to what it reads. Nothing if it is halted.
std::optional<i64> seconds_on_running_clock(const Cartridge& cartridge);

// Grows whenever the game sets the clock.
u32 clock_settings(const Cartridge& cartridge);

}  // namespace dotwire
