#include "devices/cartridge/mappers/tpp1_clock.h"

#include <utility>

namespace dotwire {

void Tpp1Clock::execute(Time now, u8 command) {
    enum Command : u8 { Latch = 0x10, Set = 0x11, ClearOverflow = 0x14, Stop = 0x18, Start = 0x19 };
    catch_up(now);
    const std::pair before(counters_, status());
    switch (command) {
    case Latch: latched_ = counters_; break;
    case Set:
        counters_ = latched_;
        crystal_.restart_step();
        break;
    case ClearOverflow: overflowed_ = false; break;
    case Stop:
    case Start: running_ = command == Start; break;
    default: break;
    }
    settings_ += before != std::pair(counters_, status()) ? 1 : 0;
}

void Tpp1Clock::catch_up(Time now) {
    if (running_) {
        pass_seconds(crystal_.take_steps(now));
    } else {
        crystal_.skip_to(now);
    }
}

void Tpp1Clock::set(const Registers& counters, u8 status) {
    counters_ = counters;
    running_ = bit(status, running_bit);
    overflowed_ = bit(status, overflow_bit);
}

// The specification leaves open what a counter past its period does. Here it carries at the next second.
void Tpp1Clock::pass_seconds(i64 seconds) {
    if (!running_ || seconds <= 0) {
        return;
    }
    seconds += counters_[Seconds];
    const i64 minutes = counters_[Minutes] + seconds / 60;
    const i64 hours = (counters_[DayAndHour] & 0x1F) + minutes / 60;
    const i64 days = (counters_[DayAndHour] >> 5) + hours / 24;
    const i64 weeks = counters_[Weeks] + days / 7;
    overflowed_ |= weeks > 0xFF;
    counters_ = {static_cast<u8>(weeks), static_cast<u8>((days % 7) << 5 | hours % 24),
                 static_cast<u8>(minutes % 60), static_cast<u8>(seconds % 60)};
}

}  // namespace dotwire
