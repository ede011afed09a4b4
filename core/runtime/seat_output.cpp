#include "core/runtime/seat_output.h"

#include "core/runtime/pacer.h"
#include "core/runtime/recorder.h"

namespace dotwire {
namespace {

// In fast-forward, more pictures than this allows would only keep the window busy.
constexpr std::chrono::milliseconds shortest_picture_interval{12};

}  // namespace

double SeatOutput::wanted_rate(double speed) const {
    return speed <= fastest_audible_speed ? channels_->sound.wanted_rate() / speed : 0;
}

void SeatOutput::tune(Console& console, double speed, const Recorder* recorder) const {
    if (const double rate = recorder != nullptr ? nominal_sample_rate : wanted_rate(speed); rate > 0) {
        console.set_sample_rate(rate);
    }
    console.set_audible_channels(channels_->audible_channels);
}

void SeatOutput::play(std::span<const StereoSample> samples, double speed, Recorder* recorder) {
    if (recorder != nullptr) {
        recorder->add_sound(samples);
    }
    if (const double rate = wanted_rate(speed); rate > 0) {
        channels_->sound.push(recorder != nullptr ? resampler_.convert(samples, rate / nominal_sample_rate)
                                                  : samples);
    }
}

void SeatOutput::finish_picture(Console& console, double speed, HostClock::time_point now) {
    ++pictures_finished_;
    if (console.cartridge().rumbling()) {
        channels_->rumble = true;
    }
    if (!is_fast_forward(speed) || now - last_shown_ >= shortest_picture_interval) {
        last_shown_ = now;
        wants_picture_ = true;
    }
}

void SeatOutput::show_picture(const Console& console) {
    wants_picture_ = false;
    channels_->video.push(console.picture());
    channels_->wake_event.notify();
}

}  // namespace dotwire
