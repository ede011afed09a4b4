#pragma once

#include <array>

#include "core/debug/trail.h"
#include "core/session/snapshot.h"

namespace dotwire::debug {

// A recent snapshot of a session that runs with no debugger, from which the way to a crash, or to where a
// debugger is attached, can be replayed.
class RecentPast {
public:
    // Call it before each run.
    void remember(Session& session);
    // The instructions that led to the present; none if the replay goes astray.
    Trail trail(Session& session, std::size_t console) const;

private:
    Snapshot snapshot_;
    Time time_ = never;
    std::array<std::array<Buttons, most_pads>, Session::most_consoles> buttons_{};
};

}  // namespace dotwire::debug
