#pragma once

#include <utility>

#include "devices/types.h"

namespace dotwire {

// Measures the mean of a level from 0 to 1, such as a wire's. It only watches, so it is in no state.
class DutyMeter {
public:
    // It has been at this level since the last call.
    void advance(Time now, float level) {
        const Time before = std::exchange(last_, now);
        if (now < before) {
            // An earlier state has been loaded.
            total_ = 0;
            sum_ = 0;
            return;
        }
        total_ += now - before;
        sum_ += level * static_cast<double>(now - before);
    }

    // Since it was last taken.
    float take(Time now, float level) {
        advance(now, level);
        if (total_ == 0) {
            return level;
        }
        return static_cast<float>(std::exchange(sum_, 0) / static_cast<double>(std::exchange(total_, 0)));
    }

private:
    Time last_ = 0;
    Time total_ = 0;
    double sum_ = 0;
};

}  // namespace dotwire
