#include "core/runtime/clips/clip_queue.h"

#include <algorithm>

namespace dotwire {
namespace {

// A frame at a twentieth of the console's speed. Only what is used becomes resident.
constexpr std::size_t most_samples = 0x4000;
constexpr u64 frames_per_wake = 8;

}  // namespace

ClipQueue::ClipQueue() : frames_(std::make_unique_for_overwrite<Ring>()) {
    for (Frame& frame : *frames_) {
        frame.sound.reserve(most_samples);
        frame.length = 0;
    }
}

void ClipQueue::add_sound(std::span<const StereoSample> samples, double rate) {
    Frame& frame = at(pushed_);
    samples = samples.first(std::min(samples.size(), most_samples - frame.sound.size()));
    frame.sound.insert(frame.sound.end(), samples.begin(), samples.end());
    frame.length += static_cast<double>(samples.size()) * (nominal_sample_rate / rate);
}

void ClipQueue::add_picture(const Picture& picture, Framing framing) {
    if (pushed_ - popped_ == most_frames) {
        ++dropped_;
    } else {
        at(pushed_).picture = picture;
        at(pushed_).framing = std::move(framing);
        if (++pushed_ % frames_per_wake == 0) {
            wake_event_.notify();
        }
    }
    Frame& next = at(pushed_);
    next.sound.clear();
    next.length = 0;
}

const ClipQueue::Frame* ClipQueue::front() const {
    return popped_ != pushed_ ? &at(popped_) : nullptr;
}

}  // namespace dotwire
