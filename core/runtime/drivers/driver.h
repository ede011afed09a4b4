#pragma once

#include "core/runtime/seated_session.h"

namespace dotwire {

// Decides whether and how the next slice of a played session runs. A session has one at a time.
class Driver {
public:
    explicit Driver(SeatedSession& seated) : seated_(seated) {}
    virtual ~Driver() = default;
    Driver(const Driver&) = delete;
    Driver& operator=(const Driver&) = delete;

    virtual bool running() const = 0;
    // 1 is the console's own.
    virtual double speed() const { return seated_.pacing.speed; }
    // Returns how many dots the host's clock should allow for it.
    virtual Time run_slice(HostClock::time_point now) = 0;

protected:
    SeatedSession& seated() const { return seated_; }

private:
    SeatedSession& seated_;
};

// One that runs the session forwards, and holds its pause.
class ForwardDriver : public Driver {
public:
    using Driver::Driver;

    virtual bool paused() const = 0;
    virtual void set_paused(bool paused) = 0;
    // For a session that stands still: runs it up to the first console's next picture.
    virtual void advance_frame(HostClock::time_point now) = 0;
    // After anything else may have changed the session.
    virtual void follow_session() {}
};

}  // namespace dotwire
