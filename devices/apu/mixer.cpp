// The audio unit's mixer, and the controls that change only what is heard.

#include <bit>

#include "devices/apu/apu.h"

namespace dotwire {

void Apu::set_output_enabled(bool enabled) {
    output_enabled_ = enabled;
    settle_voices();
}

void Apu::set_channel_mask(u8 mask) {
    channel_mask_ = mask;
    update_voices(all_channels);
}

void Apu::set_sample_rate(double rate) {
    const int sample_dots = output_.sample_dots();
    output_.set_rate(rate);
    if (output_.sample_dots() != sample_dots) {
        update_voices(all_channels);
    }
}

// The state may have been saved with the output off, or with other channels muted.
void Apu::restored() {
    settle_voices();
}

// A voice that isn't heard costs nothing.
void Apu::render_channels(int dots) {
    if (voices_[0].heard()) {
        pulse1_.render(voices_[0], dots);
    }
    if (voices_[1].heard()) {
        pulse2_.render(voices_[1], dots);
    }
    if (voices_[2].heard()) {
        wave_.render(voices_[2], dots);
    }
    if (voices_[3].heard()) {
        noise_.render(voices_[3], dots, phase_);
    }
}

void Apu::update_voices(unsigned channels) {
    for (unsigned rest = output_enabled_ ? channels : 0; rest != 0; rest &= rest - 1) {
        const auto channel = static_cast<unsigned>(std::countr_zero(rest));
        voices_[channel].set(level_of(channel), gains_of(channel));
    }
}

void Apu::settle_voices() {
    for (unsigned channel = 0; channel < voices_.size(); ++channel) {
        if (voices_[channel].gains() != gains_of(channel)) {
            voices_[channel].assume(level_of(channel), gains_of(channel));
        }
    }
}

int Apu::level_of(unsigned channel) const {
    const Voice& voice = voices_[channel];
    switch (channel) {
    case 0: return pulse1_.level(voice);
    case 1: return pulse2_.level(voice);
    case 2: return wave_.level(voice);
    default: return noise_.level(voice);
    }
}

Voice::Gains Apu::gains_of(unsigned channel) const {
    if (!output_enabled_ || !bit(channel_mask_, channel)) {
        return {};
    }
    const auto gain = [&](unsigned side) {
        return static_cast<u8>(bit(nr51_, side + channel) ? ((nr50_ >> side) & 7) + 1 : 0);
    };
    return {.left = gain(4), .right = gain(0)};
}

}  // namespace dotwire
