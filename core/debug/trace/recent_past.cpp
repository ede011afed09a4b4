#include "core/debug/trace/recent_past.h"

#include "core/debug/timeline.h"
#include "core/debug/trace/tracer.h"
#include "core/machine/board_access.h"
#include "core/session/twin.h"

namespace dotwire::debug {
namespace {

// Two consoles go in lockstep, so that an observer sees no step that is taken back.
void run_observed(Session& session, Time end) {
    if (session.linked()) {
        session.step_until(end, false);
    } else {
        session.run_until(end);
    }
}

}  // namespace

void RecentPast::remember(Session& session) {
    decltype(buttons_) buttons{};
    for (std::size_t index = 0; index < session.size(); ++index) {
        if (session.console(index).locked()) {
            return;
        }
        buttons[index] = board_of(session.console(index)).joypad.buttons();
    }
    const Time age = session.now() - time_;
    if (buttons != buttons_ || age < 0 || age >= Timeline::dots_between_points) {
        session.checkpoint(snapshot_);
        time_ = session.now();
        buttons_ = buttons;
    }
}

Trail RecentPast::trail(Session& session, std::size_t console) const {
    if (time_ >= session.now() || !snapshot_.fits(session)) {
        return {};
    }
    const std::unique_ptr<Session> twin = twin_of(session);
    twin->roll_back(snapshot_);
    Console& replayed = twin->console(console);
    const Tracer tracer(replayed, {}, false);
    // A crash ends the taking of snapshots, so the way there may lie long before the present.
    const Time end = std::min(session.now(), time_ + Timeline::dots_between_points + 2 * dots_per_frame);
    while (twin->now() < end && !replayed.locked()) {
        run_observed(*twin, std::min(end, twin->now() + dots_per_frame));
    }
    // A cheat, or a state that was loaded since, makes the replay go another way.
    Console& real = session.console(console);
    const bool faithful = real.locked() ? replayed.locked() && replayed.registers() == real.registers()
                                        : replayed.state_hash() == real.state_hash();
    return faithful ? tracer.trail() : Trail();
}

}  // namespace dotwire::debug
