#pragma once

#include <deque>

#include "core/session/rewind_buffer.h"

namespace dotwire::net {

// The frames of a match that were checked, which are the same on both computers.
class SharedPast {
public:
    void record(Session& session);
    // Each computer's buffer fills at its own rate. There must be a frame.
    Time oldest() const { return times_.front(); }
    // To the last frame that is no later than `time`, or else to the oldest.
    void go_back(Session& session, Time time);
    void clear();

private:
    RewindBuffer frames_;
    // Oldest first.
    std::deque<Time> times_;
};

}  // namespace dotwire::net
