#pragma once

#include "core/runtime/seat.h"
#include "core/session/snapshot.h"

namespace dotwire {

// Takes away the frames that a game needs to answer a button, by showing the picture that it will draw if
// the buttons stay as they are. The frames on the way there are undone, and nothing else sees them.
class RunAhead {
public:
    // Shows each seat that wants a picture the one that is so many `frames` on.
    void show_pictures(Session& session, std::span<Seat> seats, int frames);

private:
    Snapshot present_;
};

}  // namespace dotwire
