#pragma once

#include "devices/types.h"

namespace dotwire {

// Divides emulated time into the steps of a cartridge's clock.
template <Time DotsPerStep>
class Crystal {
public:
    // The steps that have ended since the last call.
    i64 take_steps(Time now) {
        const Time elapsed = phase_ + (now > caught_up_ ? now - caught_up_ : 0);
        caught_up_ = now;
        phase_ = elapsed % DotsPerStep;
        return elapsed / DotsPerStep;
    }

    // The steps that end in `seconds` that pass outside the emulation.
    i64 take_steps_away(i64 seconds) {
        const Time elapsed = phase_ + seconds * dots_per_second;
        phase_ = elapsed % DotsPerStep;
        return elapsed / DotsPerStep;
    }

    // Lets the time up to `now` pass uncounted.
    void skip_to(Time now) { caught_up_ = now; }
    void restart_step() { phase_ = 0; }
    i64 seconds_into_step() const { return phase_ / dots_per_second; }

    void visit(auto& field) {
        field("caught_up", caught_up_, never);
        field("phase", phase_, DotsPerStep - 1);
    }

private:
    Time caught_up_ = 0;
    Time phase_ = 0;
};

}  // namespace dotwire
