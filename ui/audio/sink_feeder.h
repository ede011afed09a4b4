#pragma once

#include <QAudioDevice>
#include <QElapsedTimer>
#include <QTimer>
#include <memory>
#include <vector>

#include "core/runtime/rate_steering.h"
#include "core/runtime/sound_queue.h"

class QAudioSink;
class QIODevice;

namespace dotwire {

// Lives on an audio thread, and moves samples from a queue into a sink. The sink is used in push
// mode, because in pull mode Qt 6.4 stays silent with a buffer as short as ours.
class SinkFeeder : public QObject {
public:
    explicit SinkFeeder(SoundQueue& queue);
    ~SinkFeeder() override;

    // Plays on `device`, and keeps trying while that fails. A null device means silence.
    void play_on(const QAudioDevice& device);

private:
    void open();
    void close();
    void feed();
    void write(std::span<const StereoSample> samples);

    SoundQueue& queue_;
    QAudioDevice device_;
    std::unique_ptr<QAudioSink> sink_;
    QIODevice* stream_ = nullptr;
    std::vector<StereoSample> scratch_;
    RateSteering steering_;
    QElapsedTimer since_feed_;
    QTimer feed_timer_{this};
    QTimer retry_timer_{this};
};

}  // namespace dotwire
