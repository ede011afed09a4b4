#pragma once

#include "core/runtime/debug_request.h"
#include "core/runtime/drivers/driver.h"

namespace dotwire {

// Runs the session under a debugger, whose stop is the session's pause. It must go before a console
// leaves the session.
class DebugDriver final : public ForwardDriver {
public:
    DebugDriver(SeatedSession& seated, bool paused, debug::FrontEnd front_end);

    bool running() const override { return !paused(); }
    Time run_slice(HostClock::time_point now) override { return run(now, Taps::TwoFrames); }
    bool paused() const override { return !shell_.debugger().running(); }
    void set_paused(bool paused) override;
    void advance_frame(HostClock::time_point now) override;
    void follow_session() override { shell_.follow_session(); }

    // What goes wrong is said in the debugger's output.
    void obey(const DebugRequest& request);
    const debug::Trail& trail(std::size_t console);

private:
    Time run(HostClock::time_point now, Taps taps);
    void take(const DebugRequest::Execute& command);
    void take(const DebugRequest::Open& open);
    void take(const DebugRequest::Say& say);
    void take(const DebugRequest::Inspect& inspect);

    debug::Shell shell_;
};

}  // namespace dotwire
