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

void SeatOutput::tune(Console& console, double speed, const Recorder* recorder) {
    const double wanted = wanted_rate(speed);
    recording_ = recorder != nullptr || channels_->clips.recording();
    rate_ = recording_ || wanted == 0 ? nominal_sample_rate : wanted;
    console.set_sample_rate(rate_);
    console.set_audible_channels(channels_->audible_channels);
}

void SeatOutput::play(std::span<const StereoSample> samples, double speed, Recorder* recorder) {
    channels_->clips.add_sound(samples, rate_);
    if (recorder != nullptr) {
        recorder->add_sound(samples);
    }
    if (const double rate = wanted_rate(speed); rate > 0) {
        channels_->sound.push(recording_ ? resampler_.convert(samples, rate / rate_) : samples);
    }
}

Framing SeatOutput::follow_choices(Console& console) {
    const SgbChoices choices = channels_->sgb_choices;
    console.choose_palette(choices.palette == 0 ? std::nullopt
                                                : std::optional<std::size_t>(choices.palette - 1));
    return framer_.framing_for(console, choices);
}

void SeatOutput::finish_picture(Console& console, double speed, HostClock::time_point now) {
    ++pictures_finished_;
    Framing framing = follow_choices(console);
    channels_->clips.add_picture(console.picture(), std::move(framing));
    if (const float duty = console.cartridge().take_motor_duty(console.now()); duty > 0) {
        channels_->rumble = duty;
    }
    if (!is_fast_forward(speed) || now - last_shown_ >= shortest_picture_interval) {
        last_shown_ = now;
        wants_picture_ = true;
    }
}

void SeatOutput::show_picture(Console& console) {
    wants_picture_ = false;
    Framing framing = follow_choices(console);
    channels_->video.push(console.picture(), std::move(framing));
    channels_->wake_event.notify();
}

}  // namespace dotwire
