#include "devices/apu/lfsr.h"

#include <array>

namespace dotwire {
namespace {

constexpr unsigned all_bits = (1U << lfsr_bits) - 1;
constexpr unsigned long_cycle = all_bits;
constexpr unsigned short_cycle = (1U << short_lfsr_bits) - 1;
constexpr unsigned leap_steps = 64;

// Complemented, the register is linear, with the polynomial x^15 + x + 1. Entry n is x^(64 n) modulo
// that: it says which of the next 15 states add up to the one 64 n steps away.
constexpr auto leaps = [] {
    std::array<u16, long_cycle / leap_steps + 1> table{};
    unsigned power = 1;
    for (u16& entry : table) {
        entry = static_cast<u16>(power);
        for (unsigned step = 0; step < leap_steps; ++step) {
            power = power << 1 ^ (bit(power, lfsr_bits - 1) ? 0x8003 : 0);
        }
    }
    return table;
}();

unsigned leap(unsigned lfsr, unsigned terms) {
    const unsigned sequence = ~(lfsr | step_long_lfsr(lfsr, lfsr_bits - 1) << (lfsr_bits - 1));
    unsigned sum = 0;
    for (unsigned term = 0; term < lfsr_bits; ++term) {
        sum ^= (sequence >> term) & -((terms >> term) & 1);
    }
    return ~sum & all_bits;
}

unsigned run_long(unsigned lfsr, unsigned steps) {
    if (steps >= leap_steps) {
        steps %= long_cycle;
        lfsr = leap(lfsr, leaps[steps / leap_steps]);
        steps %= leap_steps;
    }
    for (; steps >= lfsr_bits; steps -= lfsr_bits - 1) {
        lfsr = step_long_lfsr(lfsr, lfsr_bits - 1);
    }
    return step_long_lfsr(lfsr, steps);
}

unsigned run_short(unsigned lfsr, unsigned steps) {
    // Once the upper bits hold nothing but feedback, the whole register repeats.
    if (steps > lfsr_bits) {
        steps = (steps - lfsr_bits) % short_cycle + lfsr_bits;
    }
    for (; steps >= short_lfsr_bits; steps -= short_lfsr_bits - 1) {
        lfsr = step_short_lfsr(lfsr, short_lfsr_bits - 1);
    }
    return step_short_lfsr(lfsr, steps);
}

}  // namespace

unsigned step_lfsr(unsigned lfsr, unsigned steps, bool short_mode) {
    return short_mode ? run_short(lfsr, steps) : run_long(lfsr, steps);
}

}  // namespace dotwire
