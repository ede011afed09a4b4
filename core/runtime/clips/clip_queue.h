#pragma once

#include <atomic>
#include <memory>
#include <span>
#include <vector>

#include "core/platform/wake_event.h"
#include "devices/framing.h"
#include "devices/sound.h"

namespace dotwire {

// Every picture of a console, with the sound that was made while it was drawn, from the worker to a
// ClipRecorder. The worker takes no lock and allocates nothing. A frame that finds no room is dropped with
// its sound, so the two stay together.
class ClipQueue {
public:
    static constexpr std::size_t most_frames = 127;

    struct Frame {
        Picture picture;
        Framing framing;
        // At whatever rate the speakers wanted.
        std::vector<StereoSample> sound;
        // What that sound lasts, in samples of the nominal rate.
        double length;
    };

    ClipQueue();

    // For the worker. `rate` is in samples for each emulated second.
    void add_sound(std::span<const StereoSample> samples, double rate);
    void add_picture(const Picture& picture, Framing framing = {});
    // While this holds, sound should come at the nominal rate.
    bool recording() const { return recording_.load(std::memory_order_relaxed); }

    // For one other thread at a time. Null if there is none.
    const Frame* front() const;
    void pop() { ++popped_; }
    // How many frames have been dropped since the last call.
    int take_dropped() { return dropped_.exchange(0); }
    void set_recording(bool recording) { recording_ = recording; }
    // Is notified whenever a few frames have gathered.
    const WakeEvent& wake_event() const { return wake_event_; }

private:
    // One more, for the frame that is being filled.
    using Ring = std::array<Frame, most_frames + 1>;

    Frame& at(u64 count) const { return (*frames_)[count % frames_->size()]; }

    std::unique_ptr<Ring> frames_;
    std::atomic<u64> pushed_ = 0;
    std::atomic<u64> popped_ = 0;
    std::atomic<int> dropped_ = 0;
    std::atomic<bool> recording_ = false;
    WakeEvent wake_event_;
};

}  // namespace dotwire
