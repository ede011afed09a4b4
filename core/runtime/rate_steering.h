#pragma once

#include <algorithm>
#include <cmath>

#include "devices/sound.h"

namespace dotwire {

// A sound device's clock is never quite the host's. This bends the sample rate, too little to be
// heard, so that the sound that waits to be played neither runs out nor piles up.
class RateSteering {
public:
    static constexpr double greatest_bend = 0.005;

    explicit RateSteering(double target_seconds) : target_(target_seconds), average_(target_seconds) {}

    // Takes a reading of how much sound is waiting, `elapsed` seconds after the last one.
    void observe(double waiting_seconds, double elapsed) {
        average_ += (waiting_seconds - average_) * (1 - std::exp(-elapsed / averaging_seconds));
    }

    double rate() const {
        const double shortfall = std::clamp((target_ - average_) / full_bend_seconds, -1.0, 1.0);
        return nominal_sample_rate * (1 + greatest_bend * shortfall);
    }

private:
    // Samples come a frame at a time; that sawtooth must not reach the pitch.
    static constexpr double averaging_seconds = 0.5;
    // The error that gets the greatest bend.
    static constexpr double full_bend_seconds = 0.015;

    double target_;
    double average_;
};

}  // namespace dotwire
