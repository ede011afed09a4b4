#include "ui/audio/sink_feeder.h"

#include <algorithm>

#include "ui/audio/device_watcher.h"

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

// Null if there is none at all.
const SoundDevice* best_of(const SoundDevices& devices, const QString& wanted_id) {
    const auto best = std::ranges::max_element(devices, {}, [&](const SoundDevice& device) {
        return std::pair(device.id == wanted_id, device.is_default);
    });
    return best != devices.end() ? &*best : nullptr;
}

}  // namespace

SinkFeeder::SinkFeeder(SoundQueue& queue) : queue_(&queue) {
    feed_timer_.setTimerType(Qt::PreciseTimer);
    feed_timer_.setInterval(feed_interval);
    connect(&feed_timer_, &QTimer::timeout, this, &SinkFeeder::feed);
    retry_timer_.setInterval(retry_interval);
    connect(&retry_timer_, &QTimer::timeout, &DeviceWatcher::instance(), &DeviceWatcher::ask);
    connect(&DeviceWatcher::instance(), &DeviceWatcher::answered, this, &SinkFeeder::follow);
}

void SinkFeeder::play_on(const QString& device_id, std::chrono::milliseconds latency) {
    if (device_id == wanted_id_ && samples_in(latency) == target_samples_) {
        return;
    }
    wanted_id_ = device_id;
    close();
    target_samples_ = samples_in(latency);
    scratch_.resize(target_samples_);
    DeviceWatcher::instance().ask();
}

// The square is closer to how loud it sounds.
void SinkFeeder::set_volume(int percent) {
    gain_ = static_cast<float>(percent * percent) / (100 * 100);
}

void SinkFeeder::stop() {
    wanted_id_.reset();
    close();
}

void SinkFeeder::let_go_of_queue() {
    const std::scoped_lock locked(queue_mutex_);
    std::exchange(queue_, nullptr)->want_rate(0);
}

// Only a fresh answer opens a sink, because Qt 6.4 waits for ever for a stream that the server refuses.
void SinkFeeder::follow(const SoundDevices& devices) {
    const SoundDevice* device = wanted_id_ ? best_of(devices, *wanted_id_) : nullptr;
    if (sink_ && (device == nullptr || device->serial != serial_of_device_)) {
        close();
    }
    if (!sink_ && device != nullptr) {
        open(*device);
    }
}

void SinkFeeder::open(const SoundDevice& device) {
    sink_ = open_qt_sink(device.id, target_samples_);
    if (!sink_) {
        sink_ = open_pulse_sink(device.id, target_samples_);
    }
    if (sink_) {
        serial_of_device_ = device.serial;
        steering_ = RateSteering(seconds_of(target_samples_));
        restart_queue(steering_.rate());
        since_feed_.start();
        feed_timer_.start();
        retry_timer_.stop();
    }
}

void SinkFeeder::close() {
    restart_queue(0);
    feed_timer_.stop();
    sink_.reset();
    if (wanted_id_) {
        retry_timer_.start();
    } else {
        retry_timer_.stop();
    }
}

void SinkFeeder::restart_queue(double rate) {
    const std::scoped_lock locked(queue_mutex_);
    if (queue_ != nullptr) {
        queue_->want_rate(rate);
        queue_->keep_newest(0);
    }
}

std::span<StereoSample> SinkFeeder::take_samples(std::size_t in_sink) {
    const std::scoped_lock locked(queue_mutex_);
    if (queue_ == nullptr) {
        return {};
    }
    if (in_sink + queue_->size() > target_samples_ + most_excess_samples) {
        queue_->keep_newest(target_samples_ - in_sink);
    }
    steering_.observe(seconds_of(in_sink + queue_->size()),
                      static_cast<double>(since_feed_.restart()) / 1000);
    queue_->want_rate(steering_.rate());
    return queue_->pop(std::span(scratch_).first(target_samples_ - in_sink));
}

void SinkFeeder::feed() {
    const std::optional<std::size_t> room = sink_->room();
    if (!room) {
        close();
        return;
    }

    // A device that insists on a longer buffer is kept just as full, so its excess isn't counted.
    const auto samples = take_samples(target_samples_ - std::min(*room, target_samples_));
    for (StereoSample& sample : samples) {
        sample = {static_cast<i16>(static_cast<float>(sample.left) * gain_),
                  static_cast<i16>(static_cast<float>(sample.right) * gain_)};
    }
    if (!samples.empty()) {
        sink_->write(samples);
    }
}

}  // namespace dotwire
