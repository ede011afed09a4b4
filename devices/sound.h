#pragma once

#include "devices/types.h"

namespace dotwire {

struct StereoSample {
    i16 left = 0;
    i16 right = 0;

    bool operator==(const StereoSample&) const = default;
};

inline constexpr int nominal_sample_rate = 48'000;

// Samples are kept for this long. Whoever wants all of them collects them at least this often.
inline constexpr Time longest_audio_slice = 4 * dots_per_frame;

}  // namespace dotwire
