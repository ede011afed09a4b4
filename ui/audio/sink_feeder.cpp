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
// After a hold-up, steering alone would leave the sound late for many seconds.
constexpr std::size_t most_excess_samples = samples_in(40ms);

}  // namespace

SinkFeeder::SinkFeeder(SoundQueue& queue) : queue_(queue) {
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

void SinkFeeder::play_on(const QAudioDevice& device, std::chrono::milliseconds latency) {
    if (device == device_ && samples_in(latency) == target_samples_) {
        return;
    }
    close();
    device_ = device;
    target_samples_ = samples_in(latency);
    scratch_.resize(target_samples_);
    open();
}

// The square is closer to how loud it sounds.
void SinkFeeder::set_volume(int percent) {
    gain_ = static_cast<float>(percent * percent) / (100 * 100);
}

void SinkFeeder::stop() {
    close();
    device_.reset();
}

void SinkFeeder::open() {
    sink_ = open_qt_sink(*device_, target_samples_);
    if (!sink_) {
        sink_ = open_pulse_sink(target_samples_);
    }
    if (!sink_) {
        retry_timer_.start();
        return;
    }
    queue_.keep_newest(0);
    steering_ = RateSteering(seconds_of(target_samples_));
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
    const std::size_t in_sink = target_samples_ - std::min(*room, target_samples_);
    if (in_sink + queue_.size() > target_samples_ + most_excess_samples) {
        queue_.keep_newest(target_samples_ - in_sink);
    }

    steering_.observe(seconds_of(in_sink + queue_.size()), static_cast<double>(since_feed_.restart()) / 1000);
    queue_.want_rate(steering_.rate());
    const auto samples = queue_.pop(std::span(scratch_).first(target_samples_ - in_sink));
    for (StereoSample& sample : samples) {
        sample = {static_cast<i16>(static_cast<float>(sample.left) * gain_),
                  static_cast<i16>(static_cast<float>(sample.right) * gain_)};
    }
    if (!samples.empty()) {
        sink_->write(samples);
    }
}

}  // namespace dotwire
