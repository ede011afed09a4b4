#pragma once

#include "devices/model.h"

namespace dotwire {

// NRx2 and the volume counter behind it. A change of volume takes three edges of the sequencer: the
// timer runs out, the next rising edge arms the change, and the falling edge after that makes it.
class Envelope {
public:
    static constexpr u8 loudest = 15;

    u8 nrx2() const { return nrx2_; }
    int volume() const { return volume_; }
    bool dac_on() const { return (nrx2_ & 0xF8) != 0; }
    bool armed() const { return armed_; }

    void write(u8 value, bool playing, const ModelTraits& model);
    void restart();
    // Leaves the volume as a finished fade-out does.
    void fade_out();

    void count_down() {
        if (!armed_) {
            timer_ = (timer_ - 1) & 7;
        }
    }

    void arm_if_due() {
        if (timer_ == 0) {
            timer_ = pace();
            armed_ = timer_ != 0;
        }
    }

    void step_if_armed();

    void visit(auto& field) {
        field("nrx2", nrx2_);
        field("volume", volume_, loudest);
        field("timer", timer_, 7);
        field("armed", armed_);
        field("finished", finished_);
    }

private:
    u8 pace() const { return nrx2_ & 7; }
    bool rising() const { return bit(nrx2_, 3); }
    bool at_limit() const { return volume_ == (rising() ? loudest : 0); }
    void step() { volume_ = (volume_ + (rising() ? 1 : -1)) & loudest; }
    void rewire(u8 value);

    u8 nrx2_ = 0;
    u8 volume_ = 0;
    u8 timer_ = 0;
    bool armed_ = false;
    bool finished_ = false;
};

}  // namespace dotwire
