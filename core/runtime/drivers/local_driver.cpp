#include "core/runtime/drivers/local_driver.h"

#include "core/runtime/pacer.h"

namespace dotwire {

bool LocalDriver::running() const {
    return !paused_ && !seated().pacing.suspended && !seated().seats().empty();
}

void LocalDriver::advance_frame(HostClock::time_point now) {
    paused_ = true;
    const Session& session = seated().session();
    for (const Time due = seated().seat(0).picture_due(); session.now() < due && !session.waiting();) {
        run(now, Taps::OneFrame);
    }
}

Time LocalDriver::run(HostClock::time_point now, Taps taps) {
    const Pacing& pacing = seated().pacing;
    const int frames_ahead = paused_ || is_fast_forward(pacing.speed) ? 0 : pacing.frames_ahead;
    return seated().run_slice(now, taps, frames_ahead, [this](Time end) {
        seated().recent_past.remember(seated().session());
        seated().session().run_until(end);
    });
}

}  // namespace dotwire
