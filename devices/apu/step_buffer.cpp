#include "devices/apu/step_buffer.h"

#include <algorithm>
#include <cmath>
#include <cstring>

namespace dotwire {
namespace {

constexpr double lowest_rate = 100;
constexpr double highest_rate = dots_per_second / 2.0;

}  // namespace

StepBuffer::StepBuffer(int leak_shift) : integrator_(leak_shift, kernel_bits - 1) {
    set_rate(nominal_sample_rate);
}

void StepBuffer::set_rate(double samples_per_second) {
    const double rate =
        samples_per_second > lowest_rate ? std::min(samples_per_second, highest_rate) : lowest_rate;
    samples_per_dot_ = static_cast<u64>(std::llround(std::ldexp(rate, 32) / dots_per_second));
    sample_dots_ = static_cast<int>(dots_per_second / rate);
    grow();
}

void StepBuffer::shrink() {
    samples_ = std::vector<StereoSample>();
    differences_.resize(2 * reach);
    differences_.shrink_to_fit();
    position_limit_ = 0;
}

void StepBuffer::make_room() {
    if (samples_.empty()) {
        grow();
    } else {
        take();
    }
}

void StepBuffer::grow() {
    const std::size_t needed = ((longest_audio_slice + longest_span_dots) * samples_per_dot_ >> 32) + 2;
    if (needed > samples_.size()) {
        // With room to spare, so that steering the rate by a little never allocates.
        samples_.resize(needed + needed / 16);
        differences_.resize(2 * (samples_.size() + reach));
    }
    position_limit_ = static_cast<u64>(samples_.size() - finished_) << 32;
}

std::span<const StereoSample> StepBuffer::take() {
    finish_samples();
    const std::span<const StereoSample> taken(samples_.data(), finished_);
    finished_ = 0;
    position_limit_ = static_cast<u64>(samples_.size()) << 32;
    return taken;
}

void StepBuffer::finish_samples() {
    const std::size_t count = position_ >> 32;
    u32* const values = differences_.data();
    integrator_.run(values, std::span(samples_).subspan(finished_, count));

    std::memmove(values, values + 2 * count, 2 * reach * sizeof(u32));
    std::fill_n(values + 2 * reach, 2 * count, 0);
    finished_ += count;
    position_ -= u64{count} << 32;
    position_limit_ -= u64{count} << 32;
}

}  // namespace dotwire
