#pragma once

#include <deque>

#include "core/formats/video/picture_packer.h"
#include "devices/framing.h"
#include "devices/sound.h"

namespace dotwire {

constexpr double samples_per_frame(Time clock_rate) {
    return 1.0 * nominal_sample_rate * dots_per_frame / static_cast<double>(clock_rate);
}

// A picture, and the sound that was made while it was drawn, at the nominal rate. Copies share both.
struct ClipFrame {
    PackedPicture picture;
    std::shared_ptr<const std::vector<StereoSample>> sound;
    Framing framing{};
};

// Frames in memory, oldest first.
class Clip {
public:
    bool empty() const { return frames_.empty(); }
    double seconds() const { return static_cast<double>(samples_) / nominal_sample_rate; }
    std::size_t bytes() const { return bytes_; }

    void push(ClipFrame frame) {
        samples_ += frame.sound->size();
        bytes_ += bytes_beside(frame, empty() ? nullptr : &frames_.back());
        frames_.push_back(std::move(frame));
    }

    ClipFrame pop() {
        ClipFrame frame = std::move(frames_.front());
        frames_.pop_front();
        samples_ -= frame.sound->size();
        bytes_ -= bytes_beside(frame, empty() ? nullptr : &frames_.front());
        return frame;
    }

private:
    static std::size_t bytes_beside(const ClipFrame& frame, const ClipFrame* neighbor) {
        const bool shared = neighbor != nullptr && neighbor->picture == frame.picture;
        const bool new_border =
            frame.framing.border && (neighbor == nullptr || neighbor->framing.border != frame.framing.border);
        return sizeof frame + std::span(*frame.sound).size_bytes() + (shared ? 0 : frame.picture->size()) +
               (new_border ? sizeof(BorderPicture) : 0);
    }

    std::deque<ClipFrame> frames_;
    std::size_t samples_ = 0;
    std::size_t bytes_ = 0;
};

}  // namespace dotwire
