#pragma once

#include "core/session/snapshot.h"

namespace dotwire {

class Cable;

// Many games listen on the cable all the time and never use it. Two busy CGBs that do so must take
// turns every hundred dots, in case one starts its fast clock. It is cheaper to assume that neither
// will, and to run the slice again from a snapshot if one does. The result is the same either way.
class SpeculativeRun {
public:
    void run_until(Session& session, Cable& cable, Time end);

private:
    bool worth_trying(Time dots) const;
    bool try_run(Session& session, Cable& cable, Time end);

    Snapshot snapshot_;
    // Since anything last crossed the cable.
    Time quiet_dots_ = 0;
    // What the last careful run was like, and for how long that is still trusted.
    Time dots_per_turn_ = never;
    Time trusted_dots_ = 0;
};

}  // namespace dotwire
