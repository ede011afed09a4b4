#pragma once

#include <deque>

#include "core/debug/target.h"
#include "core/session/snapshot.h"

namespace dotwire::debug {

using Targets = std::vector<std::unique_ptr<Target>>;

// Points from which the past can be replayed. Between two of them nothing reaches a console from outside
// (buttons, tilt, a cheat's byte), so a replay needs no other record.
class Timeline {
public:
    static constexpr Time dots_between_points = 30 * dots_per_frame;
    static constexpr std::size_t most_bytes = std::size_t{64} << 20;

    // Comes before each slice, and takes a point if one is due.
    void record(Session& session, const Targets& targets);
    // Comes after each slice, so that record() can tell whether the consoles were touched since.
    void leave(Session& session) { left_as_ = session.state_hash(); }
    void clear() { points_.clear(); }
    void drop_after(std::size_t point) { points_.resize(point + 1); }

    std::size_t size() const { return points_.size(); }
    // False once something else has been plugged in.
    bool fits(Session& session) const { return points_.empty() || points_.back().snapshot.fits(session); }
    Time time_of(std::size_t point, std::size_t console) const { return points_[point].times[console]; }
    void restore(std::size_t point, Session& session, const Targets& targets) const;

private:
    struct Point {
        Snapshot snapshot;
        std::vector<Target::Knowledge> knowledge;
        std::array<Time, Session::most_consoles> times{};
    };

    std::deque<Point> points_;
    u64 left_as_ = 0;
};

}  // namespace dotwire::debug
