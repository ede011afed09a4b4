#include "ui/audio/sink_feeder.h"

#include <QAudioSink>

namespace dotwire {
namespace {

using namespace std::chrono_literals;

constexpr std::size_t samples_in(std::chrono::milliseconds time) {
    return static_cast<std::size_t>(time.count() * nominal_sample_rate / 1000);
}

constexpr double seconds_of(std::size_t samples) {
    return static_cast<double>(samples) / nominal_sample_rate;
}

constexpr auto feed_interval = 4ms;
constexpr auto retry_interval = 1s;
constexpr std::size_t sink_samples = samples_in(50ms);
// How much waits in the queue and the sink together, on average.
constexpr std::size_t target_samples = samples_in(50ms);
// After a hold-up, steering alone would leave the sound late for many seconds.
constexpr std::size_t most_waiting_samples = target_samples + samples_in(40ms);

}  // namespace

SinkFeeder::SinkFeeder(SoundQueue& queue)
    : queue_(queue), scratch_(sink_samples), steering_(seconds_of(target_samples)) {
    feed_timer_.setTimerType(Qt::PreciseTimer);
    feed_timer_.setInterval(feed_interval);
    connect(&feed_timer_, &QTimer::timeout, this, &SinkFeeder::feed);
    retry_timer_.setSingleShot(true);
    retry_timer_.setInterval(retry_interval);
    connect(&retry_timer_, &QTimer::timeout, this, &SinkFeeder::open);
}

SinkFeeder::~SinkFeeder() {
    close();
}

void SinkFeeder::play_on(const QAudioDevice& device) {
    if (device == device_) {
        return;
    }
    close();
    device_ = device;
    if (!device_.isNull()) {
        open();
    }
}

void SinkFeeder::open() {
    QAudioFormat format;
    format.setSampleRate(nominal_sample_rate);
    format.setChannelCount(2);
    format.setSampleFormat(QAudioFormat::Int16);

    sink_ = std::make_unique<QAudioSink>(device_, format);
    sink_->setBufferSize(sink_samples * sizeof(StereoSample));
    stream_ = sink_->start();
    if (stream_ == nullptr) {
        close();
        retry_timer_.start();
        return;
    }
    queue_.keep_newest(0);
    steering_ = RateSteering(seconds_of(target_samples));
    queue_.want_rate(steering_.rate());
    since_feed_.start();
    feed_timer_.start();
}

void SinkFeeder::close() {
    queue_.want_rate(0);
    feed_timer_.stop();
    retry_timer_.stop();
    stream_ = nullptr;
    sink_.reset();
}

void SinkFeeder::feed() {
    if (sink_->state() == QAudio::StoppedState || sink_->error() == QAudio::FatalError) {
        close();
        retry_timer_.start();
        return;
    }

    const auto capacity = static_cast<std::size_t>(sink_->bufferSize()) / sizeof(StereoSample);
    const auto room = std::min(capacity, static_cast<std::size_t>(sink_->bytesFree()) / sizeof(StereoSample));
    // A device that insists on a longer buffer is kept just as full, so its excess isn't counted.
    const std::size_t in_sink = sink_samples - std::min(room, sink_samples);
    if (in_sink + queue_.size() > most_waiting_samples) {
        queue_.keep_newest(target_samples - in_sink);
    }

    steering_.observe(seconds_of(in_sink + queue_.size()), static_cast<double>(since_feed_.restart()) / 1000);
    queue_.want_rate(steering_.rate());
    write(queue_.pop(std::span(scratch_).first(std::min(room, scratch_.size()))));
}

void SinkFeeder::write(std::span<const StereoSample> samples) {
    if (!samples.empty()) {
        stream_->write(reinterpret_cast<const char*>(samples.data()),
                       static_cast<qint64>(samples.size_bytes()));
    }
}

}  // namespace dotwire
