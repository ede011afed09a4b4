#include "devices/apu/mixer.h"

#include <bit>

namespace dotwire {

Mixer::Mixer(Channels channels, StepBuffer& output)
    : channels_(channels),
      output_(output),
      voices_{Voice(output_), Voice(output_), Voice(output_), Voice(output_)} {}

void Mixer::set_enabled(bool enabled) {
    enabled_ = enabled;
    settle_voices();
}

void Mixer::set_channel_mask(u8 mask) {
    channel_mask_ = mask;
    update_voices(all_channels);
}

void Mixer::set_sample_rate(double rate) {
    const int sample_dots = output_.sample_dots();
    output_.set_rate(rate);
    if (output_.sample_dots() != sample_dots) {
        update_voices(all_channels);
    }
}

// A voice that isn't heard costs nothing.
void Mixer::render_channels(int dots, const ClockPhase& phase) {
    if (voices_[0].heard()) {
        channels_.pulse1.render(voices_[0], dots);
    }
    if (voices_[1].heard()) {
        channels_.pulse2.render(voices_[1], dots);
    }
    if (voices_[2].heard()) {
        channels_.wave.render(voices_[2], dots);
    }
    if (voices_[3].heard()) {
        channels_.noise.render(voices_[3], dots, phase);
    }
}

void Mixer::update_voices(unsigned channels) {
    for (unsigned rest = enabled_ ? channels : 0; rest != 0; rest &= rest - 1) {
        const auto channel = static_cast<unsigned>(std::countr_zero(rest));
        voices_[channel].set(level_of(channel), gains_of(channel));
    }
}

void Mixer::settle_voices() {
    for (unsigned channel = 0; channel < voices_.size(); ++channel) {
        if (voices_[channel].gains() != gains_of(channel)) {
            voices_[channel].assume(level_of(channel), gains_of(channel));
        }
    }
}

int Mixer::level_of(unsigned channel) const {
    const Voice& voice = voices_[channel];
    switch (channel) {
    case 0: return channels_.pulse1.level(voice);
    case 1: return channels_.pulse2.level(voice);
    case 2: return channels_.wave.level(voice);
    default: return channels_.noise.level(voice);
    }
}

Voice::Gains Mixer::gains_of(unsigned channel) const {
    if (!enabled_ || !bit(channel_mask_, channel)) {
        return {};
    }
    const auto gain = [&](unsigned side) {
        return static_cast<u8>(bit(registers_.nr51, side + channel) ? ((registers_.nr50 >> side) & 7) + 1
                                                                    : 0);
    };
    return {.left = gain(4), .right = gain(0)};
}

}  // namespace dotwire
