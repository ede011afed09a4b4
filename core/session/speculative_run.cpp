#include "core/session/speculative_run.h"

#include "core/session/link/cable.h"

namespace dotwire {
namespace {

constexpr Time quiet_dots_before_speculating = 10 * dots_per_frame;
constexpr Time dots_between_careful_runs = 64 * dots_per_frame;
constexpr Time longest_speculation_dots = 2 * dots_per_frame;
// A snapshot of two consoles costs about as much as this many turns.
constexpr Time turns_per_snapshot = 150;

}  // namespace

bool SpeculativeRun::worth_trying(Time dots) const {
    return quiet_dots_ >= quiet_dots_before_speculating && trusted_dots_ > 0 &&
           dots <= longest_speculation_dots && dots / dots_per_turn_ >= turns_per_snapshot;
}

bool SpeculativeRun::try_run(Session& session, Cable& cable, Time end) {
    session.checkpoint(snapshot_);
    if (cable.run_unless_clocked(end)) {
        return true;
    }
    session.roll_back(snapshot_);
    return false;
}

void SpeculativeRun::run_until(Session& session, Cable& cable, Time end) {
    const Time dots = end - session.now();
    const i64 traffic = cable.traffic();
    if (!worth_trying(dots) || !try_run(session, cable, end)) {
        const i64 turns = cable.run_until(end);
        dots_per_turn_ = 1 + dots / turns;
        trusted_dots_ = dots_between_careful_runs;
    }
    trusted_dots_ -= dots;
    quiet_dots_ = cable.traffic() == traffic && !cable.clocked() ? quiet_dots_ + dots : 0;
}

}  // namespace dotwire
