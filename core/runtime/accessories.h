#pragma once

#include "core/net/bgb/connection.h"
#include "core/runtime/seated_session.h"

namespace dotwire {

class Printer;

// What a player plugs into a console that is not linked: the printer, or another program.
class Accessories {
public:
    explicit Accessories(SeatedSession& seated) : seated_(seated) {}

    // Each takes the place of the other, and throws Error if the console is linked.
    void plug_in_printer();
    void plug_in_program(bgb::Side side, net::Address address);
    // Must come before the session gains or loses a console. The printer first prints what it was told to.
    void unplug();

    // Comes between any two slices: hands finished sheets to the seat, and talks to the program. Returns
    // a socket as LiveSession::serve_network() does.
    NativeHandle serve(HostClock::time_point now, bool paused);
    // After a state was loaded: what is on its paper was not printed here.
    void follow_state();

    AccessoryStatus status() const;

private:
    const Printer* printer() const;
    void make_room();
    void follow_paper();
    void hand_over(Sheet sheet);

    SeatedSession& seated_;
    u32 sheets_seen_ = 0;
    std::shared_ptr<const Sheet> hanging_;
    std::optional<bgb::Connection> program_;
    std::shared_ptr<const Message> ending_;
};

}  // namespace dotwire
