#pragma once

#include "devices/apu/envelope.h"
#include "devices/apu/length.h"
#include "devices/apu/trigger.h"

namespace dotwire {

// What the pulse and noise channels have in common: all but the waveform.
class EnvelopedChannel {
public:
    bool playing() const { return playing_; }
    void stop() { playing_ = false; }

    const Trigger& trigger() const { return trigger_; }

    Envelope& envelope() { return envelope_; }
    const Envelope& envelope() const { return envelope_; }
    LengthTimer<64>& length() { return length_; }
    const LengthTimer<64>& length() const { return length_; }

    void visit(auto& field) {
        field("playing", playing_);
        field("timer_running", timer_running_);
        field("trigger", trigger_);
        field("length", length_);
        field("envelope", envelope_);
    }

protected:
    void write_nrx2(u8 value, const ModelTraits& model) {
        envelope_.write(value, playing_, model);
        if (!envelope_.dac_on()) {
            playing_ = false;
            timer_running_ = false;
        }
    }

    void write_nrx4(u8 value, bool length_clock_high, const ModelTraits& model) {
        if (length_.write_nrx4(value, length_clock_high, model)) {
            playing_ = false;
        }
        if (bit(value, 7)) {
            trigger_.request();
        }
    }

    Trigger::Edge clock_trigger() {
        const Trigger::Edge edge = trigger_.clock();
        if (edge == Trigger::Edge::PulseStarts) {
            playing_ = envelope_.dac_on();
            envelope_.restart();
        }
        return edge;
    }

    // The period timer runs from the end of a restart pulse until the DAC is switched off, whether
    // or not the channel is still playing.
    bool timer_running() const { return timer_running_; }
    void start_timer() { timer_running_ = envelope_.dac_on(); }

    // How loud the waveform's high level is.
    int amplitude() const { return playing_ ? envelope_.volume() : 0; }

private:
    bool playing_ = false;
    bool timer_running_ = false;
    Trigger trigger_;
    LengthTimer<64> length_;
    Envelope envelope_;
};

}  // namespace dotwire
