#pragma once

#include <utility>

#include "devices/divider.h"
#include "devices/model.h"

namespace dotwire {

// DIV-APU: counts the falls of the divider's 512 Hz bit, to clock length, sweep and envelope.
class Sequencer {
public:
    // The bit changes this often, in either speed.
    static constexpr int half_period_dots = 4096;

    struct Clocks {
        bool volume = false;    // 512 Hz: makes a change of volume that is armed
        bool length = false;    // 256 Hz
        bool sweep = false;     // 128 Hz
        bool envelope = false;  // 64 Hz

        bool any() const { return volume || length || sweep || envelope; }

        void visit(auto& field) {
            field("volume", volume);
            field("length", length);
            field("sweep", sweep);
            field("envelope", envelope);
        }
    };

    static bool input_high(const Divider& divider, Time now) {
        return (dots_since_reset(divider, now) & half_period_dots) != 0;
    }

    static Time next_edge(const Divider& divider, Time now) {
        return now + half_period_dots - (dots_since_reset(divider, now) & (half_period_dots - 1));
    }

    // The boot ROM switches the sequencer on at a fixed time and never resets the divider, so the two
    // stay in step however long it runs. Evidence: gambatte ch1_init_reset_sweep_counter_timing.
    static Sequencer after_boot(const Divider& divider, const ModelTraits& model) {
        Sequencer sequencer;
        sequencer.step_ = (divider.count(0) / half_period_dots / 2 + model.sequencer_lead_at_start) & 7;
        return sequencer;
    }

    // The divider's edges reach the sequencer a machine cycle before a program sees their effects. If
    // its input is high then, it ignores the first fall and holds its length clock high until the second.
    // Evidence: samesuite div_write_trigger_10, gambatte ch2_late_reset_nr52.
    static Sequencer switched_on(const Divider& divider, Time now) {
        Sequencer sequencer;
        sequencer.held_high_ = input_high(divider, now + divider.dots_per_cycle());
        sequencer.ignores_fall_ = sequencer.held_high_ || input_high(divider, now);
        return sequencer;
    }

    bool length_clock_high() const { return bit(step_, 0) || held_high_; }

    Clocks fall() {
        if (std::exchange(ignores_fall_, false)) {
            return {};
        }
        held_high_ = false;
        step_ = (step_ + 1) & 7;
        return {.volume = true, .length = step_ % 2 == 1, .sweep = step_ % 4 == 3, .envelope = step_ == 7};
    }

    void visit(auto& field) {
        field("step", step_, 7);
        field("ignores_fall", ignores_fall_);
        field("held_high", held_high_);
    }

private:
    static i64 dots_since_reset(const Divider& divider, Time now) { return now - divider.time_of(0); }

    u8 step_ = 0;
    bool ignores_fall_ = false;
    bool held_high_ = false;
};

}  // namespace dotwire
