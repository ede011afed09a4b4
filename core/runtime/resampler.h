#pragma once

#include <cmath>
#include <span>
#include <vector>

#include "devices/sound.h"

namespace dotwire {

// Changes the rate of sound by linear interpolation. It serves the speakers while a recording holds the
// console to the nominal rate, and the last half minute of video otherwise.
class Resampler {
public:
    // Gives `ratio` samples for each one taken. The result is valid until the next call.
    std::span<const StereoSample> convert(std::span<const StereoSample> samples, double ratio) {
        converted_.clear();
        for (const StereoSample sample : samples) {
            while (position_ < 1) {
                converted_.push_back({between(last_.left, sample.left), between(last_.right, sample.right)});
                position_ += 1 / ratio;
            }
            position_ -= 1;
            last_ = sample;
        }
        return converted_;
    }

private:
    i16 between(i16 from, i16 to) const { return static_cast<i16>(from + (to - from) * position_); }

    std::vector<StereoSample> converted_;
    StereoSample last_{};
    double position_ = 0;
};

}  // namespace dotwire
