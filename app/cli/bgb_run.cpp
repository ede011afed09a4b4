#include "cli/bgb_run.h"

#include <thread>

#include "core/machine/link_port.h"
#include "core/platform/sockets.h"

namespace dotwire::cli {
namespace {

// About a frame.
constexpr std::chrono::milliseconds nap{16};
// For a script that starts both programs at once.
constexpr std::chrono::seconds longest_redial{3};

}  // namespace

BgbRun::BgbRun(Session& session, bgb::Side side, const net::Destination& where) : PortRun(session) {
    const net::Address address = net::look_up(where);
    for (const HostClock::time_point give_up = HostClock::now() + longest_redial;;) {
        try {
            meet(side, address);
            return;
        } catch (const bgb::NobodyListens&) {
            if (HostClock::now() >= give_up) {
                throw;
            }
            connection_.reset();
            std::this_thread::sleep_for(nap);
        }
    }
}

void BgbRun::meet(bgb::Side side, net::Address address) {
    connection_ = std::make_unique<bgb::Connection>(session(), side, address);
    if (side == bgb::Side::Listener) {
        print_note("Waiting for a program to call " + connection_->address().text());
    }
    for (connection_->serve(HostClock::now(), false); !connection_->linked();) {
        wait_until_readable(connection_->native_handle(), nap);
        connection_->serve(HostClock::now(), false);
    }
}

StopReason BgbRun::run_frame() {
    const Time end = (session().frames() + 1) * dots_per_frame;
    StopReason reason = StopReason::TimeReached;
    while (reason == StopReason::TimeReached && session().now() < end) {
        // A peer with no clock sends its bytes in real time, so the run must not be over before they come.
        const bool expects_byte = connection_ && !connection_->peer_keeps_time() &&
                                  session().console(0).link_port().serial().listening();
        if (session().waiting() || expects_byte) {
            wait_until_readable(connection_->native_handle(), nap);
            serve();
        }
        reason = session().run_until(end);
        serve();
    }
    return reason;
}

void BgbRun::serve() {
    try {
        if (connection_) {
            connection_->serve(HostClock::now(), false);
        }
    } catch (const Error& error) {
        connection_.reset();
        print_note(error.message().english() + " It is unplugged, and the run goes on.");
    }
}

}  // namespace dotwire::cli
