#pragma once

#include "core/machine/console.h"
#include "devices/infrared.h"
#include "devices/serial.h"

namespace dotwire {

// One console as the cable drives it. All times here are the session's.
class Plug {
public:
    // No step of the CPU looks at the link later than this after it starts.
    static constexpr Time latest_access_dots = 24;

    void insert(Console& console, Link* link);
    void remove();

    Serial& serial() const;
    Infrared& infrared() const;
    Time now() const;

    // Runs to the first boundary at or after `end`, or at which the other console's clock could
    // have ended a transfer.
    void run_ahead(Time end);
    // Ends run_ahead() after the current instruction.
    void yield();
    // Runs every step that is done with the link before `limit`, and no other.
    void run_before(Time limit);
    // When the next step is done with the link. The other console must be done with it up to now().
    Time next_link_access();
    // Runs that step, unless an observer stops it.
    void step();
    // The CPU writes nothing before this, unless the other console or a button wakes it.
    Time quiet_until() const;
    // Brings the devices up to the CPU, as the end of any run does.
    void finish_run();
    // After the cable or its state has changed.
    void replan();

    // The session's time at which this console's clock reads zero.
    Time origin = 0;

private:
    Board* board_ = nullptr;
    Engine engine_ = fastest_engine;
    Jit* jit_ = nullptr;
};

}  // namespace dotwire
