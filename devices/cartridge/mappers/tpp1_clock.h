#pragma once

#include <array>

#include "devices/cartridge/mappers/crystal.h"

namespace dotwire {

// The TPP1's real-time clock, which counts 256 weeks. A game reads and sets it through a latch.
class Tpp1Clock {
public:
    enum Register : u8 { Weeks, DayAndHour, Minutes, Seconds };
    using Registers = std::array<u8, 4>;

    // `command` is a value of MR3. Those that are not for the clock do nothing.
    void execute(Time now, u8 command);
    void catch_up(Time now);

    const Registers& counters() const { return counters_; }
    Registers& latched() { return latched_; }
    const Registers& latched() const { return latched_; }
    // Its two bits of MR4.
    u8 status() const { return running_ << running_bit | overflowed_ << overflow_bit; }
    void set(const Registers& counters, u8 status);
    // For a new console, whose time starts at zero.
    void restart_time() { crystal_.skip_to(0); }
    // Counts time that passed outside the emulation, if the clock runs.
    void pass_seconds(i64 seconds);
    // Grows whenever the game sets the clock. Not part of the state.
    u32 settings() const { return settings_; }

    void visit(auto& field) {
        field("counters", counters_);
        field("latched", latched_);
        field("running", running_);
        field("overflowed", overflowed_);
        field("crystal", crystal_);
    }

private:
    static constexpr unsigned running_bit = 2;
    static constexpr unsigned overflow_bit = 3;

    Registers counters_{};
    Registers latched_{};
    bool running_ = false;
    bool overflowed_ = false;
    Crystal<dots_per_second> crystal_;
    u32 settings_ = 0;
};

}  // namespace dotwire
