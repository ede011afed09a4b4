#pragma once

#include <mutex>
#include <thread>

#include "core/runtime/clips/clip.h"
#include "core/runtime/resampler.h"

namespace dotwire {

class ClipEncoder;
class ClipQueue;

// Empties a console's ClipQueue on a thread of its own. It always remembers the last half minute, and
// passes each frame to an encoder while it has one.
class ClipRecorder {
public:
    static constexpr double recent_seconds = 30;
    // Pictures that hardly compress make the memory shorter.
    static constexpr std::size_t most_recent_bytes = 20 << 20;

    explicit ClipRecorder(ClipQueue& queue);
    ~ClipRecorder() { record(nullptr); }

    // Up to the last picture that the console has finished.
    Clip recent();
    // `encoder` gets the frames from here on, and the one before it is closed. It may be null.
    void record(ClipEncoder* encoder);

private:
    void run(const std::stop_token& stop);
    void take_frames();

    ClipQueue& queue_;
    // Never taken by the worker.
    std::mutex mutex_;
    PicturePacker packer_;
    Resampler resampler_;
    Clip recent_;
    ClipEncoder* encoder_ = nullptr;
    std::jthread thread_;
};

}  // namespace dotwire
