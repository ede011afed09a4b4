#pragma once

#include "devices/types.h"

namespace dotwire {

// The system counter behind DIV. It counts CPU clocks, four to a machine cycle in either speed,
// and its falling bits drive the timer, the serial clock and the audio sequencer. Those devices
// read it by arithmetic, so they are caught up before it is reset or changes speed.
class Divider {
public:
    // CPU clocks since the last reset, not wrapped to 16 bits.
    i64 count(Time now) const { return (now - origin_) * clocks_per_dot(); }

    // The first dot at which count() is at least `count`.
    Time time_of(i64 count) const { return origin_ + (double_speed_ ? (count + 1) >> 1 : count); }

    u8 read(Time now) const { return static_cast<u8>(count(now) >> 8); }

    bool double_speed() const { return double_speed_; }
    int clocks_per_dot() const { return double_speed_ ? 2 : 1; }
    int dots_per_cycle() const { return double_speed_ ? 2 : 4; }

    // Makes count() zero at `origin`.
    void reset(Time origin) { origin_ = origin; }

    void switch_speed(Time origin) {
        double_speed_ = !double_speed_;
        origin_ = origin;
    }

    void visit(auto& field) {
        field("origin", origin_);
        field("double_speed", double_speed_);
    }

private:
    Time origin_ = 0;
    bool double_speed_ = false;
};

}  // namespace dotwire
