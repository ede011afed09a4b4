#pragma once

#include "devices/divider.h"

namespace dotwire {

// DIV-APU: counts the falls of the divider's 512 Hz bit, to clock length, sweep and envelope.
class Sequencer {
public:
    // The bit changes this often, in either speed.
    static constexpr int half_period_dots = 4096;

    struct Clocks {
        bool length = false;
        bool sweep = false;
        bool envelope = false;
    };

    static bool input_high(const Divider& divider, Time now) {
        return (dots_since_reset(divider, now) & half_period_dots) != 0;
    }

    static Time next_edge(const Divider& divider, Time now) {
        return now + half_period_dots - (dots_since_reset(divider, now) & (half_period_dots - 1));
    }

    Sequencer() = default;
    explicit Sequencer(u8 step) : step_(step) {}

    // Switched on while its input is high, it ignores the first fall, and its length clock is high
    // from the start. Evidence: samesuite div_write_trigger_10.
    static Sequencer switched_on(bool input_high) {
        Sequencer sequencer;
        sequencer.falls_to_start_ = input_high ? 2 : 0;
        return sequencer;
    }

    bool length_clock_high() const { return bit(step_, 0) || falls_to_start_ != 0; }

    Clocks fall() {
        if (falls_to_start_ != 0 && --falls_to_start_ != 0) {
            return {};
        }
        step_ = (step_ + 1) & 7;
        return {.length = step_ % 2 == 1, .sweep = step_ % 4 == 3, .envelope = step_ == 7};
    }

    void visit(auto& field) {
        field("step", step_, 7);
        field("falls_to_start", falls_to_start_, 2);
    }

private:
    static i64 dots_since_reset(const Divider& divider, Time now) { return now - divider.time_of(0); }

    u8 step_ = 0;
    u8 falls_to_start_ = 0;
};

}  // namespace dotwire
