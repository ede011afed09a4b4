#pragma once

#include <array>
#include <span>

#include "devices/cartridge/mappers/crystal.h"

namespace dotwire {

// The HuC3's four-bit microcontroller, which counts minutes and days in a memory that the game
// reaches a half byte at a time. Its speaker is silent here.
class Huc3Clock {
public:
    static constexpr std::size_t memory_size = 256;

    struct Reading {
        u16 minutes;
        u16 days;
        u16 alarm_minutes;
        u16 alarm_days;
        bool alarm_enabled;
    };

    void catch_up(Time now) { pass_minutes(crystal_.take_steps(now)); }
    void execute(Time now, int command, u8 argument);
    u8 result() const { return result_; }

    Reading reading() const;
    void set(const Reading& reading);
    // A half byte in each.
    std::span<u8> memory() { return memory_; }
    std::span<const u8> memory() const { return memory_; }
    i64 total_seconds() const;
    i64 seconds_into_minute() const { return crystal_.seconds_into_step(); }
    // For a new console, whose time starts at zero.
    void restart_time() { crystal_.skip_to(0); }
    // Counts time that passed outside the emulation.
    void pass_seconds(i64 seconds) { pass_minutes(crystal_.take_steps_away(seconds)); }
    // Grows whenever the game sets the time or the alarm. Not part of the state.
    u32 settings() const { return settings_; }

    void visit(auto& field) {
        field("memory", memory_, u8{0x0F});
        field("address", address_);
        field("result", result_, u8{0x0F});
        field("crystal", crystal_);
    }

private:
    void execute_extended(u8 command);
    void pass_minutes(i64 minutes);
    // A time is three half bytes of minutes, then three of days.
    i64 minutes_at(int location) const;
    void set_minutes_at(int location, i64 minutes);
    u16 number_at(int location) const;
    void set_number_at(int location, i64 value);

    std::array<u8, memory_size> memory_{};
    u8 address_ = 0;
    u8 result_ = 0;
    Crystal<60 * dots_per_second> crystal_;
    u32 settings_ = 0;
};

}  // namespace dotwire
