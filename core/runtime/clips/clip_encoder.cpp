#include "core/runtime/clips/clip_encoder.h"

namespace dotwire {
namespace {

// In frames. More than a half, so that a lag near the limit doesn't drop and repeat pictures in turn.
constexpr double largest_lag = 0.75;

}  // namespace

ClipEncoder::ClipEncoder(const std::filesystem::path& file, Clip start, Colors colors, Done done,
                         const VideoShape& shape)
    : writer_(file, shape),
      samples_per_frame_(samples_per_frame(shape.clock_rate)),
      done_(std::move(done)),
      backlog_(std::move(start)),
      new_colors_(std::move(colors)),
      thread_([this] { run(); }) {}

void ClipEncoder::wait() {
    close();
    thread_ = {};
}

void ClipEncoder::add(ClipFrame frame) {
    const std::scoped_lock lock(mutex_);
    if (backlog_.bytes() >= most_bytes) {
        ++left_out_;
    } else if (!closed_) {
        backlog_.push(std::move(frame));
        news_.notify_one();
    }
}

void ClipEncoder::count_left_out(int frames) {
    const std::scoped_lock lock(mutex_);
    left_out_ += frames;
}

void ClipEncoder::set_colors(Colors colors) {
    const std::scoped_lock lock(mutex_);
    new_colors_ = std::move(colors);
}

void ClipEncoder::close() {
    const std::scoped_lock lock(mutex_);
    closed_ = true;
    news_.notify_one();
}

void ClipEncoder::run() {
    Outcome outcome;
    try {
        encode();
        writer_.finish();
    } catch (const Error& error) {
        outcome.failure = error.message();
    }
    {
        const std::scoped_lock lock(mutex_);
        closed_ = true;
        outcome.left_out = left_out_;
    }
    done_(outcome);
}

// The sound is the clock. Pictures come at other times after a reset or a load, or when the LCD is
// switched on, and one is then repeated or skipped.
void ClipEncoder::encode() {
    Colors colors;
    Picture picture{};
    std::optional<Picture> before;
    double lag = 0;
    while (const std::optional<ClipFrame> frame = next_frame(colors)) {
        unpack(frame->picture, picture);
        const std::vector<u8> rgb = colors(picture, before ? *before : picture, frame->framing);
        before = picture;
        lag += static_cast<double>(frame->sound->size()) / samples_per_frame_;
        for (bool first = true; lag > (first ? 1 - largest_lag : largest_lag); first = false) {
            writer_.add_picture(rgb);
            lag -= 1;
        }
        writer_.add_sound(*frame->sound);
    }
}

std::optional<ClipFrame> ClipEncoder::next_frame(Colors& colors) {
    std::unique_lock lock(mutex_);
    news_.wait(lock, [this] { return closed_ || !backlog_.empty(); });
    if (new_colors_) {
        colors = std::exchange(new_colors_, nullptr);
    }
    return backlog_.empty() ? std::nullopt : std::optional(backlog_.pop());
}

}  // namespace dotwire
