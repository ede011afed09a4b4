#pragma once

#include <utility>

#include "devices/apu/step_buffer.h"

namespace dotwire {

// What a DAC makes of a digital output, or of the mean of `count` of them whose sum is given. The
// slope is negative, and a DAC that is off rests at 0, half way.
inline constexpr int dac_peak = 240;

constexpr int dac_level(int digital, int count = 1) {
    return dac_peak - digital * (2 * dac_peak / 15) / count;
}

// One channel's way from its DAC through the mixer into the output. Times are dots from now.
class Voice {
public:
    static constexpr int highest_gain = 8;

    struct Gains {
        u8 left = 0;
        u8 right = 0;

        bool operator==(const Gains&) const = default;
    };

    explicit Voice(StepBuffer& output) : output_(output) {}

    int sample_dots() const { return output_.sample_dots(); }
    // Whether a wave that repeats this often has nothing but its mean below half the sample rate.
    bool too_high(int cycle_dots) const { return cycle_dots < 2 * sample_dots(); }
    Gains gains() const { return gains_; }
    bool heard() const { return gains_ != Gains{}; }

    void step_to(int level, int at) {
        if (const int size = level - level_; size != 0) {
            level_ = static_cast<i16>(level);
            output_.add_step(at, static_cast<i16>(size * gains_.left), static_cast<i16>(size * gains_.right));
        }
    }

    // A cheaper and coarser step_to(), for `count` evenly spaced levels.
    void ramp_through(int at, int interval, unsigned count, auto next_level) {
        int level = level_;
        output_.add_ramps(at, interval, count, gains_.left, gains_.right, [&] {
            const int previous = std::exchange(level, next_level());
            return level - previous;
        });
        level_ = static_cast<i16>(level);
    }

    // Counts off `steps` more, across calls, into groups of `size`. Returns how many belong to the
    // last group begun, and how many groups begin among the rest.
    std::pair<unsigned, unsigned> split_into_groups(unsigned steps, unsigned size) {
        const unsigned skipped = left_in_group_ % size;
        const unsigned groups = (steps + size - 1 - skipped) / size;
        left_in_group_ = static_cast<u8>(skipped + groups * size - steps);
        return {skipped, groups};
    }

    // Changes the level and the gains now.
    void set(int level, Gains gains) {
        const int left = level * gains.left - level_ * gains_.left;
        const int right = level * gains.right - level_ * gains_.right;
        if ((left | right) != 0) {
            output_.add_step(0, static_cast<i16>(left), static_cast<i16>(right));
        }
        assume(level, gains);
    }

    // As set(), but as if it had been so for long enough for the high-pass filter to settle.
    void assume(int level, Gains gains) {
        level_ = static_cast<i16>(level);
        gains_ = gains;
    }

    void visit(auto& field) {
        field.output("level", level_);
        field.output("left_gain", gains_.left);
        field.output("right_gain", gains_.right);
        field.output("left_in_group", left_in_group_);
    }

private:
    StepBuffer& output_;
    i16 level_ = 0;
    Gains gains_;
    u8 left_in_group_ = 0;
};

static_assert(4 * 2 * dac_peak * Voice::highest_gain == StepBuffer::full_swing);

}  // namespace dotwire
