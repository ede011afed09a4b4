#pragma once

#include "cli/port_run.h"
#include "core/net/bgb/connection.h"

namespace dotwire::cli {

// A run with another program on the link port. If that goes away, the run says so and goes on alone.
class BgbRun final : public PortRun {
public:
    // Waits until that program is there. Throws Error if what comes does not speak the protocol.
    BgbRun(Session& session, bgb::Side side, const net::Destination& where);

    StopReason run_frame() override;

private:
    void meet(bgb::Side side, net::Address address);
    void serve();

    // Null once it has ended.
    std::unique_ptr<bgb::Connection> connection_;
};

}  // namespace dotwire::cli
