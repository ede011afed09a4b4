#include "core/runtime/run_ahead.h"

namespace dotwire {

void RunAhead::show_pictures(Session& session, std::span<Seat> seats, int frames) {
    for (Seat& seat : seats) {
        if (!seat.output().wants_picture()) {
            continue;
        }
        if (frames == 0 || !session.can_undo()) {
            seat.output().show_picture(seat.console());
            continue;
        }
        session.checkpoint(present_);
        session.replay([&] {
            for (int frame = 0; frame < frames; ++frame) {
                seat.write_cheats();
                session.run_until(std::max(session.next_picture_time(seat.place()), session.now() + 1));
            }
        });
        seat.output().show_picture(seat.console());
        session.roll_back(present_);
    }
}

}  // namespace dotwire
