#pragma once

#include <array>

#include "devices/apu/noise.h"
#include "devices/apu/pulse.h"
#include "devices/apu/wave.h"

namespace dotwire {

// NR50 and NR51, and the way from the four channels to the samples. It only looks at the channels, so
// what is heard never changes them. Sets of channels have a bit for each.
class Mixer {
public:
    static constexpr u8 all_channels = 0xF;

    struct Channels {
        const Pulse& pulse1;
        const Pulse& pulse2;
        const Wave& wave;
        const Noise& noise;
    };

    Mixer(Channels channels, StepBuffer& output);
    Mixer(const Mixer&) = delete;
    Mixer& operator=(const Mixer&) = delete;

    // update_voices() or settle_voices() has to follow a change.
    struct Registers {
        u8 nr50 = 0;
        u8 nr51 = 0;
    };
    Registers& registers() { return registers_; }

    // Mixes the coming `dots`, before the channels are run through them.
    void mix(int dots, bool clocked, const ClockPhase& phase) {
        if (enabled_) {
            output_.reserve(dots);
            if (clocked) {
                render_channels(dots, phase);
            }
            output_.advance(dots);
        }
    }
    // Tells the voices of `channels` what those now put out.
    void update_voices(unsigned channels);
    // Gives the voices their gains without the click that a change of gain makes.
    void settle_voices();

    void set_enabled(bool enabled);
    void set_channel_mask(u8 mask);
    void set_sample_rate(double rate);

    // The sound in the making. The registers are listed with the audio unit's others.
    void visit(auto& field) {
        field("output", output_);
        field("voices", voices_);
    }

private:
    void render_channels(int dots, const ClockPhase& phase);
    int level_of(unsigned channel) const;
    Voice::Gains gains_of(unsigned channel) const;

    Channels channels_;
    Registers registers_;
    bool enabled_ = true;
    u8 channel_mask_ = all_channels;
    StepBuffer& output_;
    std::array<Voice, 4> voices_;
};

}  // namespace dotwire
