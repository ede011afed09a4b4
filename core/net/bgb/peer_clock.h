#pragma once

#include <algorithm>
#include <optional>

#include "devices/types.h"

namespace dotwire::bgb {

// A timestamp counts pairs of dots, in 31 bits.
inline constexpr u32 timestamp_mask = 0x7FFF'FFFF;
constexpr u32 timestamp_of(Time time) {
    return static_cast<u32>(time / 2) & timestamp_mask;
}

// How far the peer has come, in dots since its first timestamp. An emulator's clock runs, and is waited for.
// A server may have none, and is then let go.
class PeerClock {
public:
    // A longer step, like any step back, is a clock that was set.
    static constexpr Time longest_step = 60 * dots_per_second;
    static constexpr Time run_that_proves = dots_per_second / 2;

    Time time() const { return time_; }
    bool followed() const { return followed_; }
    // Whether it has run for so long that it can only have stopped by a fault.
    bool proven() const { return run_ >= run_that_proves; }
    void let_go() { followed_ = false; }

    // For a packet that only tells the time. `earliest` is what our console has left behind.
    void note_time(u32 timestamp, Time earliest) {
        const Time step = advance(timestamp);
        run_ = followed_ ? run_ + step : 0;
        followed_ |= step > 0 && time_ > earliest;
    }
    // For a transfer. Those of a peer that is not waited for keep their distances, but not their places.
    void note_transfer(u32 timestamp, Time earliest) {
        advance(timestamp);
        time_ = followed_ ? time_ : std::max(time_, earliest);
    }

private:
    Time advance(u32 timestamp) {
        const Time step = 2 * Time{(timestamp - last_.value_or(timestamp)) & timestamp_mask};
        last_ = timestamp;
        time_ += step <= longest_step ? step : 0;
        return step <= longest_step ? step : 0;
    }

    std::optional<u32> last_;
    Time time_ = 0;
    Time run_ = 0;
    bool followed_ = true;
};

}  // namespace dotwire::bgb
