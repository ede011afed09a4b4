#include "core/session/speculative_run.h"

namespace dotwire {
namespace {

constexpr Time quiet_dots_before_betting = 10 * dots_per_frame;
constexpr Time dots_between_careful_runs = 64 * dots_per_frame;
constexpr Time longest_bet_dots = 2 * dots_per_frame;
// A snapshot of two consoles costs about as much as this many turns.
constexpr Time turns_per_snapshot = 150;

}  // namespace

bool Gambler::worth_a_bet(Time dots) const {
    return quiet_dots_ >= quiet_dots_before_betting && trusted_dots_ > 0 && dots <= longest_bet_dots &&
           dots / dots_per_turn_ >= turns_per_snapshot;
}

bool Gambler::win_bet(Session& session, Cable& cable, Time end) {
    snapshot_.capture(session);
    if (cable.run_unless_clocked(end)) {
        return true;
    }
    snapshot_.restore(session);
    return false;
}

void Gambler::run_until(Session& session, Cable& cable, Time end) {
    const Time dots = end - session.now();
    const i64 traffic = cable.traffic();
    if (!worth_a_bet(dots) || !win_bet(session, cable, end)) {
        const i64 turns = cable.run_until(end);
        dots_per_turn_ = 1 + dots / turns;
        trusted_dots_ = dots_between_careful_runs;
    }
    trusted_dots_ -= dots;
    quiet_dots_ = cable.traffic() == traffic && !cable.clocked() ? quiet_dots_ + dots : 0;
}

}  // namespace dotwire
