#pragma once

#include "devices/framing.h"
#include "ui/video/frame.h"
#include "ui/video/look.h"

namespace dotwire {

// Turns a run of pictures into frames: gives them colours, and mixes in earlier ones as the look asks.
class FrameMixer {
public:
    FrameMixer() { settle(); }

    const Look& look() const { return look_; }
    void set_look(const Look& look);

    // Returns whether the frame needs to be drawn again.
    bool add(const Picture& picture, const Framing& framing = {});
    const Frame& frame() const { return frame_; }

    // Whether traces of earlier pictures have yet to fade, and ends them.
    bool fading() const { return fading_; }
    void settle();

private:
    Look look_;
    Picture picture_{};
    Picture picture_before_{};
    Framing framing_;
    Frame frame_;
    bool fading_ = false;
};

}  // namespace dotwire
