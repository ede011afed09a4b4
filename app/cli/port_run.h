#pragma once

#include "cli/run_options.h"
#include "core/session/session.h"

namespace dotwire::cli {

// Runs a session's frames, and tends what is on its link port. This one has nothing to tend.
class PortRun {
public:
    // For a session that has its start state, and its printer if it is to have one. Throws Error.
    static std::unique_ptr<PortRun> start(Session& session, const RunOptions& options);

    explicit PortRun(Session& session) : session_(session) {}
    virtual ~PortRun() = default;
    PortRun(const PortRun&) = delete;
    PortRun& operator=(const PortRun&) = delete;

    virtual StopReason run_frame() { return session_.run_frame(); }
    virtual void finish() {}

protected:
    Session& session() const { return session_; }

private:
    Session& session_;
};

}  // namespace dotwire::cli
