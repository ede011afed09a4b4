#include "core/runtime/clips/clip_recorder.h"

#include "core/runtime/clips/clip_encoder.h"
#include "core/runtime/clips/clip_queue.h"

namespace dotwire {

ClipRecorder::ClipRecorder(ClipQueue& queue)
    : queue_(queue), thread_([this](const std::stop_token& stop) { run(stop); }) {}

Clip ClipRecorder::recent() {
    const std::scoped_lock lock(mutex_);
    take_frames();
    return recent_;
}

void ClipRecorder::record(ClipEncoder* encoder) {
    const std::scoped_lock lock(mutex_);
    take_frames();
    if (encoder_ != nullptr) {
        encoder_->close();
    }
    encoder_ = encoder;
    queue_.set_recording(encoder != nullptr);
}

void ClipRecorder::run(const std::stop_token& stop) {
    const std::stop_callback wake(stop, [this] { queue_.wake_event().notify(); });
    while (!stop.stop_requested()) {
        queue_.wake_event().wait();
        const std::scoped_lock lock(mutex_);
        take_frames();
    }
}

// In fast-forward the queue may never be empty, so this takes no more than it holds at once.
void ClipRecorder::take_frames() {
    for (std::size_t count = 0; count < ClipQueue::most_frames && queue_.front() != nullptr; ++count) {
        const ClipQueue::Frame& raw = *queue_.front();
        const std::span<const StereoSample> sound = resampler_.convert(
            raw.sound, raw.sound.empty() ? 1 : raw.length / static_cast<double>(raw.sound.size()));
        ClipFrame frame{packer_.pack(raw.picture),
                        std::make_shared<const std::vector<StereoSample>>(sound.begin(), sound.end()),
                        raw.framing};
        queue_.pop();

        if (encoder_ != nullptr) {
            encoder_->add(frame);
        }
        recent_.push(std::move(frame));
        while (recent_.seconds() > recent_seconds || recent_.bytes() > most_recent_bytes) {
            recent_.pop();
        }
    }
    if (const int dropped = queue_.take_dropped(); encoder_ != nullptr) {
        encoder_->count_left_out(dropped);
    }
}

}  // namespace dotwire
