#pragma once

#include <array>

#include "devices/cartridge/mappers/crystal.h"

namespace dotwire {

// The MBC3's real-time clock. Evidence for all of it: rtc3test.
class Mbc3Clock {
public:
    enum Register : u8 { Seconds, Minutes, Hours, DaysLow, DaysHigh };
    static constexpr int register_count = 5;
    using Registers = std::array<u8, register_count>;

    void catch_up(Time now);
    void latch(Time now);
    void write(Time now, int index, u8 value);

    const Registers& counters() const { return counters_; }
    const Registers& latched() const { return latched_; }
    void set(const Registers& counters, const Registers& latched);
    bool halted() const { return bit(counters_[DaysHigh], 6); }
    // The day counter's carry counts as one whole period of it.
    i64 total_seconds() const;
    // For a new console, whose time starts at zero.
    void restart_time() { crystal_.skip_to(0); }
    // Counts time that passed outside the emulation, unless the clock is halted.
    void pass_seconds(i64 seconds);
    // Grows whenever the game sets the clock. Not part of the state.
    u32 settings() const { return settings_; }

    void visit(auto& field) {
        field("counters", counters_);
        field("latched", latched_);
        field("crystal", crystal_);
    }

private:
    i64 count(Register index, i64 steps, int period);

    Registers counters_{};
    Registers latched_{};
    Crystal<dots_per_second> crystal_;
    u32 settings_ = 0;
};

}  // namespace dotwire
