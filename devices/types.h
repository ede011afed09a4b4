#pragma once

#include <cstdint>
#include <limits>

namespace dotwire {

using u8 = std::uint8_t;
using u16 = std::uint16_t;
using u32 = std::uint32_t;
using u64 = std::uint64_t;
using i8 = std::int8_t;
using i16 = std::int16_t;
using i32 = std::int32_t;
using i64 = std::int64_t;

// Dots since the console started. A machine cycle lasts 4 dots, or 2 in double speed, and a bus
// access carries the time at which the CPU samples the data lines.
using Time = i64;

// Later than any deadline, with room to add delays to it.
inline constexpr Time never = std::numeric_limits<Time>::max() / 4;

inline constexpr Time dots_per_second = 4'194'304;
inline constexpr Time dots_per_frame = 70'224;

constexpr bool bit(unsigned value, unsigned index) {
    return ((value >> index) & 1U) != 0;
}

}  // namespace dotwire
