#pragma once

#include <array>
#include <span>
#include <vector>

#include "devices/apu/integrator.h"

namespace dotwire {

// Turns steps of the output level, at any dot, into samples at the output rate. Each step adds a short
// band-limited impulse to a buffer of differences, which is summed when samples are taken. All of
// it is integer addition, so the samples don't depend on the order or the slices that steps come in.
class StepBuffer {
public:
    // Steps may add up to this much either way before the samples clip.
    static constexpr int full_swing = 15'360;
    // The most that one advance() may cover.
    static constexpr int longest_span_dots = dots_per_frame;

    // `leak_shift`: the high-pass filter loses one part in 2^leak_shift each sample.
    explicit StepBuffer(int leak_shift);

    void set_rate(double samples_per_second);
    int sample_dots() const { return sample_dots_; }

    // Makes room for steps in the next `dots`, by dropping sound that nobody took.
    void reserve(int dots) {
        if (position_of(dots) >= position_limit_) {
            make_room();
        }
    }
    // Gives up the room for samples, until there are some. None may be waiting.
    void shrink();
    void advance(int dots) { position_ = position_of(dots); }

    // Adds a step `at` dots from now.
    void add_step(int at, i16 left, i16 right) {
        const u64 position = position_of(at);
        const Kernel& kernel = kernels[static_cast<u32>(position) >> (32 - phase_bits)];
        u32* const target = &differences_[2 * ((position >> 32) + 1)];
        const std::array<i16, 8> sizes{left, right, left, right, left, right, left, right};
#pragma GCC unroll 4
        for (std::size_t block = 0; block < kernel.size(); block += sizes.size()) {
            for (std::size_t lane = 0; lane < sizes.size(); ++lane) {
                target[block + lane] += static_cast<u32>(kernel[block + lane] * sizes[lane]);
            }
        }
    }

    // Adds `count` evenly spaced steps of `next_size()` times the gains, each spread over two samples.
    void add_ramps(int at, int interval, unsigned count, int left_gain, int right_gain, auto next_size) {
        u32* const centre = &differences_[2 * (taps / 2)];
        const u64 stride = static_cast<u64>(interval) * samples_per_dot_;
        for (u64 position = position_of(at); count != 0; --count, position += stride) {
            const auto size = static_cast<u32>(next_size());
            const u32 late = size * (static_cast<u32>(position) >> (32 - kernel_bits));
            const u32 early = (size << kernel_bits) - late;
            u32* const target = centre + 2 * (position >> 32);
            target[0] += early * left_gain;
            target[1] += early * right_gain;
            target[2] += late * left_gain;
            target[3] += late * right_gain;
        }
    }

    // The samples finished since the last call.
    std::span<const StereoSample> take();
    // For undoing a run: the count just after visit(), and the way back to it after the next.
    std::size_t finished() const {
        return finished_;
    }
    void drop_after(std::size_t count) {
        if (count < finished_) {
            position_limit_ += u64{finished_ - count} << 32;
            finished_ = count;
        }
    }

    void visit(auto& field) {
        finish_samples();
        auto fraction = static_cast<u32>(position_);
        std::span<u32> tail(differences_.data(), 2 * reach);
        field.output("fraction", fraction);
        field.output("tail", tail);
        field("integrator", integrator_);
        position_ = fraction;
    }

private:
    static constexpr std::size_t taps = 16;
    // The buffer starts with the last finished sample's difference, which the integrator needs again.
    static constexpr std::size_t reach = 1 + taps;
    static constexpr int phase_bits = 7;
    static constexpr int kernel_bits = 14;  // the taps of a kernel add up to exactly 2^kernel_bits

    // Each tap twice, for left and right.
    using Kernel = std::array<i16, 2 * taps>;
    using Kernels = std::array<Kernel, 1 << phase_bits>;
    static constexpr Kernels design_kernels();
    alignas(64) static const Kernels kernels;

    u64 position_of(int dots) const {
        return position_ + static_cast<u64>(dots) * samples_per_dot_;
    }
    void grow();
    void make_room();
    void finish_samples();

    int sample_dots_ = 0;
    // Positions are in samples from the first unfinished one, with 32 bits of fraction.
    u64 samples_per_dot_ = 0;
    u64 position_ = 0;
    u64 position_limit_ = 0;
    std::vector<u32> differences_;  // left and right in turn; signed, but free to wrap
    Integrator integrator_;
    std::vector<StereoSample> samples_;
    std::size_t finished_ = 0;
};

}  // namespace dotwire
