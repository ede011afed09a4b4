#pragma once

#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>

#include "core/formats/video/video_writer.h"
#include "core/runtime/clips/clip.h"
#include "core/text/message.h"

namespace dotwire {

// Writes one clip to a file, and waits for FFmpeg on a thread of its own. Any thread may call it.
class ClipEncoder {
public:
    // Gives three bytes a pixel, at the clip's size. `before` is the last picture, for a look that blends the
    // two.
    using Colors =
        std::function<std::vector<u8>(const Picture& picture, const Picture& before, const Framing& framing)>;
    struct Outcome {
        std::optional<Message> failure;
        // Frames that came faster than they could be encoded or kept.
        int left_out = 0;
    };
    using Done = std::function<void(const Outcome&)>;

    // What may wait for FFmpeg.
    static constexpr std::size_t most_bytes = 24 << 20;

    // The clip begins with `start`. `colors` and `done` are called on the encoder's thread. Throws Error.
    ClipEncoder(const std::filesystem::path& file, Clip start, Colors colors, Done done,
                const VideoShape& shape = {});
    ~ClipEncoder() { wait(); }

    // For its owner: closes it, and waits until the file is whole.
    void wait();

    // None of these waits.
    void add(ClipFrame frame);
    void count_left_out(int frames);
    void set_colors(Colors colors);
    // No more frames will come.
    void close();

private:
    void run();
    void encode();
    // Nothing at the end.
    std::optional<ClipFrame> next_frame(Colors& colors);

    VideoWriter writer_;
    double samples_per_frame_;
    Done done_;
    std::mutex mutex_;
    std::condition_variable news_;
    Clip backlog_;
    // Until the thread takes them.
    Colors new_colors_;
    int left_out_ = 0;
    bool closed_ = false;
    std::jthread thread_;
};

}  // namespace dotwire
