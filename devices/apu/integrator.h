#pragma once

#include <array>
#include <span>

#include "devices/sound.h"

namespace dotwire {

// Sums differences into samples. The sum leaks, which makes it the console's high-pass filter too.
class Integrator {
public:
    // One part in 2^leak_shift leaks each sample, and a sample is the sum over 2^scale_shift.
    Integrator(int leak_shift, int scale_shift) : leak_shift_(leak_shift), scale_shift_(scale_shift) {}

    // `differences` has left and right in turn: for the sample before, then for each of `samples`.
    void run(const u32* differences, std::span<StereoSample> samples);

    void visit(auto& field) { field.output("sums", sums_); }

private:
    // Returns how many samples it made.
    std::size_t run_vectorised(const u32* differences, std::span<StereoSample> samples);

    int leak_shift_;
    int scale_shift_;
    std::array<u32, 4> sums_{};  // of the last two samples; signed, but free to wrap
};

}  // namespace dotwire
