#include "devices/timer.h"

#include <array>

namespace dotwire {

int Timer::period_shift() const {
    constexpr std::array<int, 4> shifts{10, 4, 6, 8};
    return shifts[control_ & 3];
}

bool Timer::input(Time now) const {
    return enabled() && ((divider_.count(now) >> (period_shift() - 1)) & 1) != 0;
}

Time Timer::time_of_overflow() const {
    const int shift = period_shift();
    return divider_.time_of(((divider_.count(synced_) >> shift) + 256 - counter_) << shift);
}

// The request comes late in the cycle for which TIMA reads 0: too late for a halted CPU to see it
// in that cycle. Evidence: gbmicrotest int_timer_halt, int_timer_nops.
Time Timer::interrupt_delay() const {
    return divider_.double_speed() ? 2 : 3;
}

void Timer::overflow(Time when) {
    counter_ = 0;
    overflowed_at_ = when;
    interrupt_due_ = true;
    reload_due_ = true;
}

void Timer::finish_overflow(Time now) {
    if (interrupt_due_ && now >= overflowed_at_ + interrupt_delay()) {
        interrupt_due_ = false;
        interrupts_.request(Interrupt::Timer);
    }
    if (reload_due_ && now >= reload_time()) {
        reload_due_ = false;
        counter_ = modulo_;
    }
}

void Timer::catch_up(Time now) {
    if (now <= synced_) {
        return;
    }
    finish_overflow(now);
    if (enabled()) {
        for (Time when = time_of_overflow(); when <= now; when = time_of_overflow()) {
            synced_ = when;
            overflow(when);
            finish_overflow(now);
        }
        counter_ += (divider_.count(now) >> period_shift()) - (divider_.count(synced_) >> period_shift());
    }
    synced_ = now;
}

Time Timer::next_interrupt() const {
    if (interrupt_due_) {
        return overflowed_at_ + interrupt_delay();
    }
    if (reload_due_) {
        return reload_time();
    }
    return enabled() ? time_of_overflow() + interrupt_delay() : never;
}

u8 Timer::read_counter(Time now) {
    catch_up(now);
    return counter_;
}

// A write in the cycle of the overflow cancels the reload; in the cycle of the reload it loses.
// Evidence: mooneye timer/tima_write_reloading.
void Timer::write_counter(Time now, u8 value) {
    catch_up(now);
    if (now == reload_time()) {
        return;
    }
    counter_ = value;
    overflowed_at_ = -never;
    interrupt_due_ = false;
    reload_due_ = false;
}

// Evidence: mooneye timer/tma_write_reloading.
void Timer::write_modulo(Time now, u8 value) {
    catch_up(now);
    modulo_ = value;
    if (now == reload_time()) {
        counter_ = value;
    }
}

// A write that drops the input does so earlier in the cycle than the divider would have, so an
// overflow is complete within it. Evidence: mooneye timer/rapid_toggle.
void Timer::tick_early(Time now) {
    if (++counter_ == 0) {
        overflow(now - divider_.dots_per_cycle());
        finish_overflow(now);
    }
}

void Timer::write_control(Time now, u8 value) {
    catch_up(now);
    const bool was_high = input(now);
    control_ = value & 7;
    if (was_high && !input(now)) {
        tick_early(now);
    }
}

// Resetting the divider can drop the selected bit, which counts as a tick.
// Evidence: mooneye timer/div_write.
void Timer::before_divider_reset(Time now) {
    catch_up(now);
    if (input(now)) {
        tick_early(now);
    }
}

// STOP clears the low bits of the divider a cycle later than the high ones. An overflow that this causes
// runs its course once the clock has started again.
// Evidence: gambatte speedchange_tima0*; docboy speed_switch_to_single_interrupt_timers_b_*.
void Timer::before_speed_switch(Time now, Time restart, int late_cleared_bits) {
    const Time cleared = now + (period_shift() > late_cleared_bits ? 0 : divider_.dots_per_cycle());
    catch_up(cleared);
    if (input(cleared) && ++counter_ == 0) {
        overflow(restart);
    }
}

}  // namespace dotwire
