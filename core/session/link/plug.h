#pragma once

#include "core/machine/link_port.h"

namespace dotwire {

// A console's link port on the session's clock. LinkPort says what each function does.
class Plug {
public:
    static constexpr Time latest_access_dots = LinkPort::latest_access_dots;

    void insert(Console& console, Link* link) {
        port_ = console.link_port();
        port_.connect(link);
    }
    void remove() {
        port_.disconnect();
        port_ = {};
    }
    void replan() { port_.replan(); }

    Serial& serial() const { return port_.serial(); }
    Infrared& infrared() const { return port_.infrared(); }
    Time now() const { return port_.now() + origin; }

    void run_ahead(Time end) { port_.run_ahead(end - origin); }
    void yield() { port_.yield(); }
    void run_before(Time limit) { port_.run_before(limit - origin); }
    Time next_link_access() { return port_.next_link_access() + origin; }
    void step() { port_.step(); }
    Time quiet_until() const { return port_.quiet_until() + origin; }
    void finish_run() { port_.finish_run(); }

    // The session's time at which this console's clock reads zero.
    Time origin = 0;

private:
    LinkPort port_;
};

}  // namespace dotwire
