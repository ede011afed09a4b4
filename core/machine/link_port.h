#pragma once

#include "core/machine/console.h"
#include "devices/infrared.h"
#include "devices/serial.h"

namespace dotwire {

// A console as whatever is plugged into it sees it: the serial and infrared ports, and ways to run it
// that keep its accesses to them in order with the other side's. Times are on the console's own clock.
class LinkPort {
public:
    // No step of the CPU looks at the link later than this after it starts.
    static constexpr Time latest_access_dots = 24;

    LinkPort() = default;
    LinkPort(Board& board, Engine engine, Jit* jit);

    void connect(Link* link);
    // Leaves the inputs as they are with nothing plugged in.
    void disconnect();
    // The same for the serial port alone, and no change if they already are.
    void release_wires();
    // After the other side or its state has changed.
    void replan();

    Serial& serial() const { return *serial_; }
    Infrared& infrared() const { return *infrared_; }
    Time now() const { return *now_; }

    // Runs to the first boundary at or after `end`, or at which the other side's clock could have
    // ended a transfer.
    void run_ahead(Time end);
    // Ends run_ahead() after the current instruction.
    void yield();
    // Runs every step that is done with the link before `limit`, and no other.
    void run_before(Time limit);
    // When the next step is done with the link. The other side must be done with it up to now().
    Time next_link_access();
    // Runs that step, unless an observer stops it.
    void step();
    // The CPU writes nothing before this, unless the other side or a button wakes it.
    Time quiet_until() const;
    // Brings the devices up to the CPU, as the end of any run does.
    void finish_run();

private:
    Board* board_ = nullptr;
    Serial* serial_ = nullptr;
    Infrared* infrared_ = nullptr;
    const Time* now_ = nullptr;
    Engine engine_ = fastest_engine;
    Jit* jit_ = nullptr;
};

}  // namespace dotwire
