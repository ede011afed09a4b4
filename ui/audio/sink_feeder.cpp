#include "ui/audio/sink_feeder.h"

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
constexpr std::size_t sink_samples = samples_in(60ms);
// How much waits in the queue and the sink together, on average.
constexpr std::size_t target_samples = samples_in(60ms);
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
    open();
}

void SinkFeeder::stop() {
    close();
    device_.reset();
}

void SinkFeeder::open() {
    sink_ = open_qt_sink(*device_, sink_samples);
    if (!sink_) {
        sink_ = open_pulse_sink(sink_samples);
    }
    if (!sink_) {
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
    sink_.reset();
}

void SinkFeeder::feed() {
    const std::optional<std::size_t> room = sink_->room();
    if (!room) {
        close();
        retry_timer_.start();
        return;
    }

    // A device that insists on a longer buffer is kept just as full, so its excess isn't counted.
    const std::size_t in_sink = sink_samples - std::min(*room, sink_samples);
    if (in_sink + queue_.size() > most_waiting_samples) {
        queue_.keep_newest(target_samples - in_sink);
    }

    steering_.observe(seconds_of(in_sink + queue_.size()), static_cast<double>(since_feed_.restart()) / 1000);
    queue_.want_rate(steering_.rate());
    const auto samples = queue_.pop(std::span(scratch_).first(sink_samples - in_sink));
    if (!samples.empty()) {
        sink_->write(samples);
    }
}

}  // namespace dotwire
