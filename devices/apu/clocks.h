#pragma once

#include "devices/types.h"

namespace dotwire {

// The audio unit runs on a 2 MHz clock in both CPU speeds, and halves it twice. The slower clocks
// start when the unit is switched on, so their phase against the CPU is up to the program.
inline constexpr int audio_tick_dots = 2;
inline constexpr int audio_cycle_dots = 4;
inline constexpr int noise_clock_dots = 8;

// Dots since the unit was switched on, modulo the slowest of its clocks.
class ClockPhase {
public:
    ClockPhase after(int dots) const {
        ClockPhase later;
        later.dots_ = static_cast<u8>((dots_ + dots) & (noise_clock_dots - 1));
        return later;
    }

    // Period timers count as a 1 MHz cycle starts. Triggers and the sweep act in its middle.
    bool in_second_half() const { return (dots_ & audio_tick_dots) != 0; }
    bool at_mid_cycle() const { return dots_ % audio_cycle_dots == audio_tick_dots; }
    bool at_tick() const { return dots_ % audio_tick_dots == 0; }
    int dots_to_tick() const { return audio_tick_dots - dots_ % audio_tick_dots; }
    int dots_to_cycle() const { return audio_cycle_dots - dots_ % audio_cycle_dots; }
    int dots_to_noise_clock() const { return noise_clock_dots - dots_; }

    void visit(auto& field) { field("dots", dots_, noise_clock_dots - 1); }

private:
    u8 dots_ = 0;
};

// Runs a timer that expires after `countdown` dots and then every `period` dots.
// Returns how often it expired.
inline int run_timer(int& countdown, int period, int dots) {
    countdown -= dots;
    if (countdown > 0) {
        return 0;
    }
    const int expiries = -countdown / period + 1;
    countdown += expiries * period;
    return expiries;
}

// The place of a register among the five of its channel.
enum class ChannelRegister : u8 { Nrx0, Nrx1, Nrx2, Nrx3, Nrx4 };

// The 11-bit value of NRx3 and NRx4, from which a period timer counts up to 2048.
inline constexpr int highest_period = 0x7FF;

constexpr u16 with_period_bits(u16 period, ChannelRegister which, u8 value) {
    return static_cast<u16>(which == ChannelRegister::Nrx3 ? (period & 0x700) | value
                                                           : (period & 0xFF) | (value & 7) << 8);
}

}  // namespace dotwire
