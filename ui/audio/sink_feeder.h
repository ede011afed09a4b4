#pragma once

#include <QElapsedTimer>
#include <QTimer>
#include <memory>
#include <mutex>
#include <vector>

#include "core/runtime/rate_steering.h"
#include "core/runtime/sound_queue.h"
#include "ui/audio/sink.h"
#include "ui/audio/sound_device.h"

namespace dotwire {

// Lives on the audio thread, and moves samples from a queue into a sink.
class SinkFeeder : public QObject {
public:
    explicit SinkFeeder(SoundQueue& queue);

    // Plays on the device with this id whenever it is there, else on the default one, and keeps trying
    // while that fails.
    void play_on(const QString& device_id, std::chrono::milliseconds latency);
    void set_volume(int percent);
    void stop();

    // For any thread. The queue may then be destroyed, even while this one waits for the sound server.
    void let_go_of_queue();

private:
    void follow(const SoundDevices& devices);
    void open(const SoundDevice& device);
    void close();
    void feed();
    std::span<StereoSample> take_samples(std::size_t in_sink);
    void restart_queue(double rate);

    // Never held over a call to a sink.
    std::mutex queue_mutex_;
    SoundQueue* queue_;
    // None while stopped.
    std::optional<QString> wanted_id_;
    std::unique_ptr<Sink> sink_;
    u32 serial_of_device_ = 0;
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
