#pragma once

#include "devices/types.h"

namespace dotwire {

// The way to another console, as the serial and infrared ports see it. Times are on the clock of
// the console that asks.
class Link {
public:
    // Lets the other console do all that it does before `now`, and moves the bits that are due.
    virtual void catch_up(Time now) = 0;
    // Shows the other console what a write at `now` has done to the outputs.
    virtual void pass_on(Time now) = 0;
    // The other console can't have made this many more clock pulses before the time returned.
    virtual Time earliest_pulse(int count) const = 0;

protected:
    ~Link() = default;
};

}  // namespace dotwire
