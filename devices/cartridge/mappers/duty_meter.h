#pragma once

#include <utility>

#include "devices/types.h"

namespace dotwire {

// Measures for what share of the time a wire is high. It only watches, so it is no part of any state.
class DutyMeter {
public:
    // The wire has been at this level since the last call.
    void advance(Time now, bool high) {
        const Time before = std::exchange(last_, now);
        if (now < before) {
            // An earlier state has been loaded.
            total_ = high_ = 0;
            return;
        }
        total_ += now - before;
        high_ += high ? now - before : 0;
    }

    // From 0 to 1, since it was last taken.
    float take(Time now, bool high) {
        advance(now, high);
        if (total_ == 0) {
            return high ? 1 : 0;
        }
        return static_cast<float>(std::exchange(high_, 0)) / static_cast<float>(std::exchange(total_, 0));
    }

private:
    Time last_ = 0;
    Time total_ = 0;
    Time high_ = 0;
};

}  // namespace dotwire
