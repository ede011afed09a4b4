#pragma once

#include "devices/types.h"

namespace dotwire {

// The noise channel's shift register. Bit 0 is the output, so its low bits are the outputs to come.
inline constexpr unsigned lfsr_bits = 15;
inline constexpr unsigned short_lfsr_bits = 7;

// Up to 14 steps at once: that many feedback bits depend only on the present state.
constexpr unsigned step_long_lfsr(unsigned lfsr, unsigned steps) {
    const unsigned feedback = ~(lfsr ^ (lfsr >> 1)) & ((1U << steps) - 1);
    return lfsr >> steps | feedback << (lfsr_bits - steps);
}

// Up to 6 steps at once. The feedback goes to bit 6 as well as to bit 14.
constexpr unsigned step_short_lfsr(unsigned lfsr, unsigned steps) {
    constexpr unsigned low_bits = (1U << short_lfsr_bits) - 1;
    const unsigned feedback = ~(lfsr ^ (lfsr >> 1)) & ((1U << steps) - 1);
    const unsigned low = (lfsr & low_bits) >> steps | feedback << (short_lfsr_bits - steps);
    return (step_long_lfsr(lfsr, steps) & ~low_bits) | low;
}

// Any number of steps.
unsigned step_lfsr(unsigned lfsr, unsigned steps, bool short_mode);

}  // namespace dotwire
