#include "core/runtime/drivers/rewind_driver.h"

#include <utility>

namespace dotwire {

RewindDriver::RewindDriver(SeatedSession& seated) : Driver(seated) {
    seated.before_going_back();
}

Time RewindDriver::run_slice(HostClock::time_point /*now*/) {
    seated().stop_recording_buttons();
    if (!seated().past.step_back(seated().session()) && !std::exchange(told_of_start_, true)) {
        seated().seat(0).note(Message(translatable("LiveSession", "You cannot rewind any further")));
    }
    for (Seat& seat : seated().seats()) {
        seat.follow_console(true);
        seat.output().show_picture(seat.console());
    }
    return RewindBuffer::frames_per_step * dots_per_frame / 2;
}

}  // namespace dotwire
