#pragma once

#include <atomic>
#include <span>

#include "core/runtime/queue.h"
#include "devices/sound.h"

namespace dotwire {

// Samples from the worker to an audio thread, and the rate at which that thread wants them.
class SoundQueue {
public:
    // Samples for each second of the host's clock, or 0 while nobody listens.
    double wanted_rate() const { return wanted_rate_.load(std::memory_order_relaxed); }
    void want_rate(double rate) { wanted_rate_.store(rate, std::memory_order_relaxed); }

    // Whatever finds no room is dropped.
    void push(std::span<const StereoSample> samples) {
        for (const StereoSample sample : samples) {
            samples_.try_enqueue(sample);
        }
    }

    // Fills the front of `samples`, and returns that part.
    std::span<StereoSample> pop(std::span<StereoSample> samples) {
        std::size_t count = 0;
        while (count < samples.size() && samples_.try_dequeue(samples[count])) {
            ++count;
        }
        return samples.first(count);
    }

    // Drops the oldest samples until at most `count` are left. For the thread that pops.
    void keep_newest(std::size_t count) {
        for (std::size_t left = size(); left > count; --left) {
            samples_.pop();
        }
    }

    std::size_t size() const { return samples_.size_approx(); }

private:
    Queue<StereoSample> samples_{nominal_sample_rate / 2};
    std::atomic<double> wanted_rate_ = 0;
};

}  // namespace dotwire
