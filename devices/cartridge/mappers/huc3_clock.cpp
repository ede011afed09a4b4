#include "devices/cartridge/mappers/huc3_clock.h"

#include <algorithm>

namespace dotwire {
namespace {

enum Command : u8 { Read = 1, Write = 3, AddressLow = 4, AddressHigh = 5, Extended = 6 };
enum ExtendedCommand : u8 { GetTime = 0, SetTime = 1, Status = 2 };
enum Location : u8 { Transfer = 0x00, CurrentTime = 0x10, AlarmTime = 0x58, AlarmSwitch = 0x5F };

constexpr int number_length = 3;
constexpr int transfer_length = 7;
constexpr i64 minutes_per_day = 1440;
constexpr i64 minute_period = 4096 * minutes_per_day;

}  // namespace

void Huc3Clock::execute(Time now, int command, u8 argument) {
    catch_up(now);
    switch (command) {
    case Read: result_ = memory_[address_++]; break;
    case Write:
        settings_ += address_ >= CurrentTime && memory_[address_] != argument ? 1 : 0;
        memory_[address_++] = argument;
        break;
    case AddressLow: address_ = (address_ & 0xF0) | argument; break;
    case AddressHigh: address_ = (address_ & 0x0F) | argument << 4; break;
    case Extended: execute_extended(argument); break;
    default: break;
    }
}

void Huc3Clock::execute_extended(u8 command) {
    switch (command) {
    case GetTime: std::copy_n(&memory_[CurrentTime], transfer_length, &memory_[Transfer]); break;
    case SetTime:
        // The alarm stays as far away as it was.
        set_minutes_at(AlarmTime, minutes_at(AlarmTime) + minutes_at(Transfer) - minutes_at(CurrentTime));
        std::copy_n(&memory_[Transfer], transfer_length, &memory_[CurrentTime]);
        crystal_.restart_step();
        ++settings_;
        break;
    case Status: result_ = 1; break;
    default: break;
    }
}

Huc3Clock::Reading Huc3Clock::reading() const {
    return {number_at(CurrentTime), number_at(CurrentTime + number_length), number_at(AlarmTime),
            number_at(AlarmTime + number_length), bit(memory_[AlarmSwitch], 0)};
}

void Huc3Clock::set(const Reading& reading) {
    set_number_at(CurrentTime, reading.minutes);
    set_number_at(CurrentTime + number_length, reading.days);
    set_number_at(AlarmTime, reading.alarm_minutes);
    set_number_at(AlarmTime + number_length, reading.alarm_days);
    memory_[AlarmSwitch] = (memory_[AlarmSwitch] & ~1) | (reading.alarm_enabled ? 1 : 0);
}

i64 Huc3Clock::total_seconds() const {
    return minutes_at(CurrentTime) * 60 + seconds_into_minute();
}

void Huc3Clock::pass_minutes(i64 minutes) {
    if (minutes > 0) {
        set_minutes_at(CurrentTime, minutes_at(CurrentTime) + minutes);
    }
}

i64 Huc3Clock::minutes_at(int location) const {
    return number_at(location) + number_at(location + number_length) * minutes_per_day;
}

void Huc3Clock::set_minutes_at(int location, i64 minutes) {
    minutes = (minutes % minute_period + minute_period) % minute_period;
    set_number_at(location, minutes % minutes_per_day);
    set_number_at(location + number_length, minutes / minutes_per_day);
}

u16 Huc3Clock::number_at(int location) const {
    return memory_[location] | memory_[location + 1] << 4 | memory_[location + 2] << 8;
}

void Huc3Clock::set_number_at(int location, i64 value) {
    for (int digit = 0; digit < number_length; ++digit) {
        memory_[location + digit] = value >> (4 * digit) & 0x0F;
    }
}

}  // namespace dotwire
