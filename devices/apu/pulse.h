#pragma once

#include "devices/apu/clocks.h"
#include "devices/apu/enveloped_channel.h"
#include "devices/apu/voice.h"

namespace dotwire {

// Channels 1 and 2.
class Pulse : public EnvelopedChannel {
public:
    // The readable bits of a register.
    u8 read(ChannelRegister which) const;
    void write(ChannelRegister which, u8 value, bool length_clock_high, const ModelTraits& model);

    u16 period() const { return period_; }
    void set_period(u16 period);

    // Called in the middle of each 1 MHz cycle while the trigger is busy.
    Trigger::Edge clock_trigger(const ModelTraits& model);
    void advance(int dots);

    int output() const { return high_ ? amplitude() : 0; }
    // The output as PCM12 shows it.
    int pcm(const ModelTraits& model) const;
    // What is heard now, and what the coming `dots` will sound like.
    int level(const Voice& voice) const;
    void render(Voice& voice, int dots) const;

    void visit(auto& field) {
        EnvelopedChannel::visit(field);
        field("period", period_, highest_period);
        field("duty", duty_, 3);
        field("duty_step", duty_step_, duty_steps - 1);
        field("high", high_);
        field("countdown", countdown_, longest_countdown_dots);
        field("reloading", reloading_, reload_dots);
    }

private:
    static constexpr int duty_steps = 8;
    // For this long after it overflows, the period timer follows the period.
    static constexpr int reload_dots = audio_cycle_dots;
    static constexpr int longest_countdown_dots = (highest_period + 3) * audio_cycle_dots;

    int step_dots() const { return (highest_period + 1 - period_) * audio_cycle_dots; }
    bool just_stepped() const { return reloading_ > reload_dots - audio_tick_dots; }
    bool ultrasonic(const Voice& voice) const { return voice.too_high(duty_steps * step_dots()); }
    void take_steps(int steps);

    u16 period_ = 0;
    u8 duty_ = 0;
    u8 duty_step_ = 0;
    bool high_ = false;  // latched at each step, so a new duty cycle waits for the next one
    int countdown_ = 0;  // dots to the next step
    int reloading_ = 0;  // what is left of reload_dots
};

}  // namespace dotwire
