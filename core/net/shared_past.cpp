#include "core/net/shared_past.h"

namespace dotwire::net {

void SharedPast::record(Session& session) {
    // After a rewind, this frame is there already.
    if (times_.empty() || session.now() > times_.back()) {
        frames_.record(session);
        times_.push_back(session.now());
        times_.erase(times_.begin(), times_.end() - static_cast<std::ptrdiff_t>(frames_.steps()));
    }
}

void SharedPast::go_back(Session& session, Time time) {
    while (session.now() > time && frames_.step_back(session)) {
    }
    times_.resize(frames_.steps());
}

void SharedPast::clear() {
    frames_.clear();
    times_.clear();
}

}  // namespace dotwire::net
