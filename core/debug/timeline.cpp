#include "core/debug/timeline.h"

#include "core/machine/board.h"

namespace dotwire::debug {

void Timeline::record(Session& session, const Targets& targets) {
    // What another program has sent cannot be replayed.
    if (!session.can_undo()) {
        clear();
        return;
    }
    if (!fits(session)) {
        clear();
    }
    if (!points_.empty() && session.now() < points_.back().times[0] + dots_between_points &&
        session.state_hash() == left_as_) {
        return;
    }
    Point point;
    for (std::size_t index = 0; index < targets.size(); ++index) {
        point.times[index] = targets[index]->board().now;
    }
    session.checkpoint(point.snapshot);
    point.snapshot.bytes().shrink_to_fit();
    for (const auto& target : targets) {
        point.knowledge.push_back(target->knowledge);
    }
    const std::size_t bytes = point.snapshot.bytes().size() + targets.size() * sizeof(Target::Knowledge);
    points_.push_back(std::move(point));
    if (points_.size() * bytes > most_bytes) {
        points_.pop_front();
    }
}

void Timeline::restore(std::size_t point, Session& session, const Targets& targets) const {
    session.roll_back(points_[point].snapshot);
    for (std::size_t index = 0; index < targets.size(); ++index) {
        targets[index]->forget();
        targets[index]->knowledge = points_[point].knowledge[index];
    }
}

}  // namespace dotwire::debug
