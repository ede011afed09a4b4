#pragma once

#include <atomic>

#include "core/runtime/queue.h"
#include "devices/framing.h"

namespace dotwire {

// Finished scanlines, from the worker to a screen. Frames go in and come out whole or not at all, each with
// its framing.
class VideoQueue {
public:
    static constexpr std::size_t most_frames = 4;

    // Drops the picture, and says so, if there is no room for all of it.
    bool push(const Picture& picture, Framing framing = {}) {
        if (lines_.size_approx() + screen_height > most_lines) {
            dropped_ = true;
            return false;
        }
        framings_.try_enqueue(std::move(framing));
        for (const Scanline& line : picture) {
            lines_.try_enqueue(line);
        }
        return true;
    }

    // Takes the oldest frame whose last line is in.
    bool pop(Picture& picture) {
        if (lines_.size_approx() < screen_height) {
            return false;
        }
        framings_.try_dequeue(framing_);
        for (Scanline& line : picture) {
            lines_.try_dequeue(line);
        }
        return true;
    }
    // That of the last frame that was taken.
    const Framing& framing() const { return framing_; }

    // Whether a picture has been dropped since the last call.
    bool take_dropped() { return dropped_.exchange(false); }

private:
    static constexpr std::size_t most_lines = most_frames * screen_height;

    Queue<Scanline> lines_{most_lines};
    Queue<Framing> framings_{most_frames};
    Framing framing_;
    std::atomic<bool> dropped_ = false;
};

}  // namespace dotwire
