#pragma once

#include "devices/model_traits.h"

namespace dotwire {

// Switches its channel off after up to `Longest` periods of the 256 Hz clock.
template <int Longest>
class LengthTimer {
public:
    void load(u8 nrx1) { remaining_ = static_cast<u16>(Longest - nrx1 % Longest); }
    u8 nrx4_bits() const { return enabled_ ? 0x40 : 0; }
    bool run_out() const { return remaining_ == 0; }
    bool about_to_expire() const { return enabled_ && remaining_ == 1; }

    // Returns whether the timer expired.
    bool clock() { return enabled_ && remaining_ != 0 && --remaining_ == 0; }

    // The enable bit gates the clock, so setting it while the clock is high counts as an edge, and
    // so does the trigger that revives an expired timer. Returns whether the channel must stop.
    // Evidence: blargg 03-trigger, samesuite channel_*_extra_length_clocking.
    bool write_nrx4(u8 value, bool clock_high, const ModelTraits& model) {
        const bool was_enabled = enabled_;
        enabled_ = bit(value, 6) || model.nrx4_write_enables_length;
        const bool expired = clock_high && !was_enabled && clock();
        enabled_ = bit(value, 6);
        if (!bit(value, 7)) {
            return expired;
        }
        if (remaining_ == 0) {
            remaining_ = Longest;
            if (clock_high) {
                clock();
            }
        }
        return false;
    }

    // What is left of the timer once the audio unit is off: a DMG keeps the count.
    LengthTimer switched_off(bool keeps_count) const {
        LengthTimer timer;
        timer.remaining_ = keeps_count ? remaining_ : 0;
        return timer;
    }

    void visit(auto& field) {
        field("remaining", remaining_, Longest);
        field("enabled", enabled_);
    }

private:
    u16 remaining_ = 0;
    bool enabled_ = false;
};

}  // namespace dotwire
