#pragma once

#include "devices/divider.h"
#include "devices/interrupts.h"

namespace dotwire {

// TIMA, TMA and TAC. The counter ticks when the chosen bit of the divider falls.
class Timer {
public:
    Timer(const Divider& divider, Interrupts& interrupts) : divider_(divider), interrupts_(interrupts) {}

    void catch_up(Time now);
    Time caught_up_to() const { return synced_; }
    Time next_interrupt() const;

    u8 read_counter(Time now);
    u8 frozen_counter() const { return counter_; }
    u8 read_modulo() const { return modulo_; }
    u8 read_control() const { return control_ | 0xF8; }
    void write_counter(Time now, u8 value);
    void write_modulo(Time now, u8 value);
    void write_control(Time now, u8 value);

    void before_divider_reset(Time now);
    void before_speed_switch(Time now, Time restart, int late_cleared_bits);
    // Goes on from `now` after the clock has stood still.
    void resume(Time now) { synced_ = now; }

    void visit(auto& field) {
        field("counter", counter_);
        field("modulo", modulo_);
        field("control", control_, 7);
        field("synced", synced_);
        field("overflowed_at", overflowed_at_);
        field("interrupt_due", interrupt_due_);
        field("reload_due", reload_due_);
    }

private:
    bool enabled() const { return bit(control_, 2); }
    int period_shift() const;
    bool input(Time now) const;
    Time time_of_overflow() const;
    Time interrupt_delay() const;
    Time reload_time() const { return overflowed_at_ + divider_.dots_per_cycle(); }
    void overflow(Time when);
    void finish_overflow(Time now);
    void tick_early(Time now);

    const Divider& divider_;
    Interrupts& interrupts_;
    u8 counter_ = 0;
    u8 modulo_ = 0;
    u8 control_ = 0;
    Time synced_ = 0;
    Time overflowed_at_ = -never;
    bool interrupt_due_ = false;
    bool reload_due_ = false;
};

}  // namespace dotwire
