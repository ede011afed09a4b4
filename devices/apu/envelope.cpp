#include "devices/apu/envelope.h"

namespace dotwire {

void Envelope::write(u8 value, bool playing, const ModelTraits& model) {
    if (!playing) {
        nrx2_ = value;
        return;
    }
    // Before CGB-D the register sees the precharged data bus, all ones, ahead of the value.
    if (model.audio_writes_set_bits_first) {
        rewire(0xFF);
    }
    rewire(value);
}

// The volume is a ripple counter. Its clock is held high by a pace of 0, and the direction bit picks
// the edge that each stage takes from the one below, so changing either clocks it ("zombie mode").
// Evidence: docboy ch1_write_nr12_*, samesuite channel_1_nrx2_glitch.
void Envelope::rewire(u8 value) {
    const bool held = pace() == 0 && !finished_;
    const bool was_rising = rising();
    nrx2_ = value;
    if (armed_) {
        timer_ = pace();
    }

    if (rising() && !was_rising) {
        volume_ = ((held ? loudest : loudest - 1) - volume_) & loudest;
    } else {
        if (rising() != was_rising) {
            volume_ = -volume_ & loudest;
        }
        if (held && (pace() != 0 || rising())) {
            step();
            return;
        }
    }
    armed_ = armed_ && pace() != 0;
}

void Envelope::restart() {
    volume_ = nrx2_ >> 4;
    timer_ = pace();
    armed_ = false;
    finished_ = false;
}

void Envelope::fade_out() {
    volume_ = 0;
    finished_ = true;
}

void Envelope::step_if_armed() {
    if (!armed_) {
        return;
    }
    armed_ = false;
    finished_ = finished_ || at_limit();
    if (!finished_) {
        step();
    }
}

}  // namespace dotwire
