#include "devices/apu/sweep.h"

#include "devices/apu/pulse.h"

namespace dotwire {

void Sweep::write(u8 value, Pulse& channel, ClockPhase phase, const ModelTraits& model) {
    // The direction bit is also the adder's carry in, and a carry stops the channel sooner than the
    // adder settles. Before CGB-D the bit is briefly set by every write.
    // Evidence: docboy ch1_period_sweep_write_nr10_overflow, blargg 05-sweep details.
    const bool carry_in = subtracts() || !model.late_color_revision;
    const bool was_paused = step() == 0;
    nr10_ = value & 0x7F;
    if (!subtracts() && shadow_ + addend_ + (carry_in ? 1 : 0) > highest_period) {
        channel.stop();
    }

    // A step of 0 gates the shifter's clock. Opening the gate while the clock is high is an edge.
    // Evidence: docboy ch1_period_sweep_change_step_7_to_0_during_recalc_then_7.
    if (was_paused && step() != 0) {
        if (expiring_) {
            update_period(channel);
        } else if (phase.in_second_half() == model.late_color_revision && !waking_) {
            shift(channel);
        }
    }
    expire_if_due(channel);
}

void Sweep::clock(Pulse& channel) {
    timer_ = (timer_ - 1) & 7;
    expire_if_due(channel);
}

void Sweep::tick(Pulse& channel, ClockPhase phase, Trigger::Edge edge) {
    if (edge == Trigger::Edge::PulseStarts) {
        waking_ = latched_;
        shadow_ = 0;
        addend_ = 0;
    }
    if (channel.restarting() || edge == Trigger::Edge::PulseEnds) {
        // With a step of 0 the shifter never leaves its rest, so a trigger checks no overflow.
        load(channel);
        latched_ = step() == 0;
        waking_ = waking_ && !latched_;
    } else if (expiring_) {
        load(channel);
        latched_ = false;
        waking_ = false;
    } else if (!latched_ && shifts_left_ == 0) {
        latch(channel);
    } else if (phase.at_mid_cycle()) {
        if (!waking_ && step() != 0) {
            shift(channel);
        }
        waking_ = false;
    }
}

void Sweep::expire_if_due(Pulse& channel) {
    if (timer_ == 0 && pace() != 0 && !expiring_ && !channel.restarting()) {
        expiring_ = true;
        update_period(channel);
    }
}

void Sweep::update_period(Pulse& channel) const {
    if (step() != 0 && (subtracts() || sum() <= highest_period)) {
        channel.set_period(static_cast<u16>(sum() & highest_period));
    }
}

void Sweep::load(const Pulse& channel) {
    timer_ = pace();
    expiring_ = false;
    shifter_ = channel.period();
    shifts_left_ = step();
}

void Sweep::shift(Pulse& channel) {
    if (shifts_left_ != 0) {
        shifter_ >>= 1;
        if (--shifts_left_ == 0) {
            latch(channel);
        }
    }
}

void Sweep::latch(Pulse& channel) {
    latched_ = true;
    shadow_ = channel.period();
    addend_ = subtracts() ? shifter_ ^ highest_period : shifter_;
    if (!subtracts() && sum() > highest_period) {
        channel.stop();
    }
}

}  // namespace dotwire
