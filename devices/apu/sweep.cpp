#include "devices/apu/sweep.h"

#include "devices/apu/pulse.h"

namespace dotwire {

void Sweep::write(u8 value, Pulse& channel, ClockPhase phase, const ModelTraits& model) {
    // The direction bit is also the adder's carry in, and a carry stops the channel sooner than the
    // adder settles. Before CGB-D the bit is briefly set by every write.
    // Evidence: docboy ch1_period_sweep_write_nr10_overflow, blargg 05-sweep details.
    const bool carry_in = subtracts() || model.audio_writes_set_bits_first;
    const bool step_was_0 = step() == 0;
    nr10_ = value & 0x7F;
    if (!subtracts() && shadow_ + addend_ + (carry_in ? 1 : 0) > highest_period) {
        channel.stop();
    }

    // Opening the shifter's gate while its clock is high is an edge.
    // Evidence: docboy ch1_period_sweep_change_step_7_to_0_during_recalc_then_7.
    if (step_was_0 && step() != 0) {
        if (expiring_) {
            update_period(channel);
        } else if (phase.in_second_half() == model.sweep_shifts_in_second_half && !waking_ &&
                   shifts_left_ > 1) {
            shift(channel, model);
        }
    }
    expire_if_due(channel);
}

void Sweep::clock(Pulse& channel) {
    timer_ = (timer_ - 1) & 7;
    expire_if_due(channel);
}

void Sweep::tick(Pulse& channel, ClockPhase phase, Trigger::Edge edge, const ModelTraits& model) {
    if (edge == Trigger::Edge::PulseStarts) {
        waking_ = latched_ || (shifts_left_ <= 1 && !waking_);
        shadow_ = 0;
        addend_ = 0;
    }
    if (channel.trigger().pulsing() || edge == Trigger::Edge::PulseEnds) {
        // With a step of 0 the shifter never leaves its rest, so a trigger checks no overflow.
        load(channel, step() != 0);
        latched_ = step() == 0;
        waking_ = waking_ && !latched_;
    } else if (expiring_) {
        load(channel, !overlaps_trigger_);
        latched_ = false;
        waking_ = false;
    } else if (!latched_ && shifts_left_ == 0) {
        latch(channel, model);
    } else if (phase.at_mid_cycle()) {
        if (!waking_ && !paused()) {
            shift(channel, model);
        }
        waking_ = false;
    }
}

void Sweep::expire_if_due(Pulse& channel) {
    if (timer_ == 0 && pace() != 0 && !expiring_ && !channel.trigger().pulsing()) {
        expiring_ = true;
        // With a step of 0 a trigger doesn't load the shifter, nor does an expiry right behind it.
        // Evidence: samesuite channel_1_sweep_restart_2, docboy ch1_period_sweep_change_period_nr14.
        overlaps_trigger_ = step() == 0 && channel.trigger().resetting();
        update_period(channel);
    }
}

void Sweep::update_period(Pulse& channel) const {
    if (step() != 0 && (subtracts() || sum() <= highest_period)) {
        channel.set_period(static_cast<u16>(sum() & highest_period));
    }
}

void Sweep::load(const Pulse& channel, bool takes_period) {
    timer_ = pace();
    expiring_ = false;
    overlaps_trigger_ = false;
    shifter_ = takes_period ? channel.period() : shifter_;
    shifts_left_ = step();
}

void Sweep::shift(Pulse& channel, const ModelTraits& model) {
    if (shifts_left_ != 0) {
        shifter_ >>= 1;
        if (--shifts_left_ == 0) {
            latch(channel, model);
        }
    }
}

void Sweep::latch(Pulse& channel, const ModelTraits& model) {
    // In a DMG's ripple adder a carry left from the old operands runs out through a sum of all ones.
    // Evidence: docboy dmg ch1_period_sweep_step6_period93.
    const bool stale_carry = model.sweep_has_stale_carry && (shadow_ & addend_) != 0;
    latched_ = true;
    shadow_ = channel.period();
    addend_ = subtracts() ? shifter_ ^ highest_period : shifter_;
    if (!subtracts() && sum() + (stale_carry ? 1 : 0) > highest_period) {
        channel.stop();
    }
}

}  // namespace dotwire
