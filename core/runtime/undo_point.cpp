#include "core/runtime/undo_point.h"

#include <ctime>

#include "core/formats/state/state_file.h"

namespace dotwire {

void UndoPoint::set(std::vector<u8> state) {
    state_ = std::move(state);
    presses_at_reset_.reset();
}

void UndoPoint::set_before_reset(SeatedSession& seated) {
    u64 presses = 0;
    for (const Seat& seat : seated.seats()) {
        presses += seat.presses();
    }
    if (std::exchange(presses_at_reset_, presses) != presses) {
        state_ = encode_state(seated.session(), std::time(nullptr));
    }
}

}  // namespace dotwire
