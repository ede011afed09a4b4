#pragma once

#include <QAudioDevice>
#include <QElapsedTimer>
#include <QTimer>
#include <memory>
#include <vector>

#include "core/runtime/rate_steering.h"
#include "core/runtime/sound_queue.h"
#include "ui/audio/sink.h"

namespace dotwire {

// Lives on an audio thread, and moves samples from a queue into a sink.
class SinkFeeder : public QObject {
public:
    explicit SinkFeeder(SoundQueue& queue);
    ~SinkFeeder() override;

    // Plays on `device`, and keeps trying while that fails. It is null if Qt knows of none.
    void play_on(const QAudioDevice& device, std::chrono::milliseconds latency);
    void set_volume(int percent);
    void stop();

private:
    void open();
    void close();
    void feed();

    SoundQueue& queue_;
    // None while stopped.
    std::optional<QAudioDevice> device_;
    std::unique_ptr<Sink> sink_;
    // The size of the sink, and how much waits in it and the queue together, on average.
    std::size_t target_samples_ = 0;
    float gain_ = 1;
    std::vector<StereoSample> scratch_;
    RateSteering steering_{0};
    QElapsedTimer since_feed_;
    QTimer feed_timer_{this};
    QTimer retry_timer_{this};
};

}  // namespace dotwire
