#include "devices/cartridge/mappers/mbc3_clock.h"

namespace dotwire {
namespace {

constexpr Mbc3Clock::Registers wired_bits{0x3F, 0x3F, 0x1F, 0xFF, 0xC1};
constexpr u8 day_carry = 0x80;
constexpr i64 day_period = 512;

}  // namespace

void Mbc3Clock::catch_up(Time now) {
    if (halted()) {
        crystal_.skip_to(now);
    } else {
        pass_seconds(crystal_.take_steps(now));
    }
}

void Mbc3Clock::latch(Time now) {
    catch_up(now);
    latched_ = counters_;
}

void Mbc3Clock::write(Time now, int index, u8 value) {
    catch_up(now);
    const u8 wired = value & wired_bits[index];
    settings_ += counters_[index] != wired ? 1 : 0;
    counters_[index] = wired;
    if (index == Seconds) {
        crystal_.restart_step();
    }
}

void Mbc3Clock::set(const Registers& counters, const Registers& latched) {
    for (int index = 0; index < register_count; ++index) {
        counters_[index] = counters[index] & wired_bits[index];
        latched_[index] = latched[index] & wired_bits[index];
    }
}

i64 Mbc3Clock::total_seconds() const {
    const i64 carried = (counters_[DaysHigh] & day_carry) != 0 ? day_period : 0;
    const i64 days = carried + ((counters_[DaysHigh] & 1) << 8 | counters_[DaysLow]);
    return ((days * 24 + counters_[Hours]) * 60 + counters_[Minutes]) * 60 + counters_[Seconds];
}

void Mbc3Clock::pass_seconds(i64 seconds) {
    if (halted() || seconds <= 0) {
        return;
    }
    const i64 new_days = count(Hours, count(Minutes, count(Seconds, seconds, 60), 60), 24);
    const i64 days = ((counters_[DaysHigh] & 1) << 8 | counters_[DaysLow]) + new_days;
    counters_[DaysLow] = static_cast<u8>(days);
    counters_[DaysHigh] = static_cast<u8>((counters_[DaysHigh] & ~1) | (days >> 8 & 1));
    if (days >= day_period) {
        counters_[DaysHigh] |= day_carry;
    }
}

// Returns the carries. A counter that was set past its period runs on to the end of its bits and
// wraps there without a carry.
i64 Mbc3Clock::count(Register index, i64 steps, int period) {
    i64 value = counters_[index] + steps;
    if (counters_[index] >= period) {
        if (value <= wired_bits[index]) {
            counters_[index] = static_cast<u8>(value);
            return 0;
        }
        value -= wired_bits[index] + 1;
    }
    counters_[index] = static_cast<u8>(value % period);
    return value / period;
}

}  // namespace dotwire
