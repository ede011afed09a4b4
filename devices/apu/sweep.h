#pragma once

#include "devices/apu/clocks.h"
#include "devices/apu/trigger.h"
#include "devices/model.h"

namespace dotwire {

class Pulse;

// Channel 1's period sweep. An adder always shows the sum of two latches; when the timer expires,
// that sum becomes the period. The next operands are then made by shifting the period right, one bit
// each 1 MHz cycle, and are latched when the last shift is done. The channel is held off for as long
// as the adder carries, which is why an overflow is seen one sweep early and a few cycles late.
class Sweep {
public:
    u8 nr10() const { return nr10_; }
    // Whether tick() has work to do.
    bool busy() const { return expiring_ || waking_ || (!latched_ && !paused()); }
    bool expires_on_next_clock() const { return pace() != 0 && timer_ == 1; }

    void write(u8 value, Pulse& channel, ClockPhase phase, const ModelTraits& model);
    // The 128 Hz clock.
    void clock(Pulse& channel);
    // The 2 MHz clock, with what the channel's trigger did on it.
    void tick(Pulse& channel, ClockPhase phase, Trigger::Edge edge, const ModelTraits& model);

    void visit(auto& field) {
        field("nr10", nr10_, 0x7F);
        field("timer", timer_, 7);
        field("expiring", expiring_);
        field("overlaps_trigger", overlaps_trigger_);
        field("shifter", shifter_, highest_period);
        field("shifts_left", shifts_left_, 7);
        field("waking", waking_);
        field("latched", latched_);
        field("shadow", shadow_, highest_period);
        field("addend", addend_, highest_period);
    }

private:
    u8 pace() const { return nr10_ >> 4; }
    bool subtracts() const { return bit(nr10_, 3); }
    u8 step() const { return nr10_ & 7; }
    // A step of 0 gates the shifter's clock, but the last shift comes with the latch, which has its own.
    bool paused() const { return step() == 0 && shifts_left_ > 1; }
    int sum() const { return shadow_ + addend_ + (subtracts() ? 1 : 0); }

    void expire_if_due(Pulse& channel);
    void update_period(Pulse& channel) const;
    void load(const Pulse& channel, bool takes_period);
    void shift(Pulse& channel, const ModelTraits& model);
    void latch(Pulse& channel, const ModelTraits& model);

    u8 nr10_ = 0;
    u8 timer_ = 0;                   // 128 Hz clocks until it expires; at 0 only a pace of 0 holds it back
    bool expiring_ = false;          // the pulse, one tick long, that follows
    bool overlaps_trigger_ = false;  // that pulse came too soon after a trigger to load the shifter
    u16 shifter_ = 0;
    u8 shifts_left_ = 0;
    bool waking_ = false;  // a trigger that finds the shifter at rest starts it a cycle late
    bool latched_ = true;
    u16 shadow_ = 0;
    u16 addend_ = 0;  // complemented, if it was latched while subtracting
};

}  // namespace dotwire
