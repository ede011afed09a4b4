#pragma once

#include <limits>

#include "core/platform/wake_event.h"
#include "devices/types.h"

namespace dotwire {

inline constexpr double unlimited_speed = std::numeric_limits<double>::infinity();

// Ties emulated time to the host's clock. Neither the sound device nor the display has a say, so
// the speed is right whatever they do.
class Pacer {
public:
    // A shorter hold-up is made up for. A longer one, such as a suspend, is forgotten.
    static constexpr std::chrono::milliseconds longest_catch_up{200};

    // When the next slice is due.
    HostClock::time_point deadline() const { return deadline_; }

    void restart(HostClock::time_point now) { deadline_ = now; }

    // Accounts for a slice of `dots` that began at `now`.
    void advance(Time dots, double speed, HostClock::time_point now) {
        const std::chrono::duration<double> length{static_cast<double>(dots) / dots_per_second / speed};
        deadline_ += std::chrono::round<HostClock::duration>(length);
        if (now - deadline_ > longest_catch_up || speed == unlimited_speed) {
            restart(now);
        }
    }

private:
    HostClock::time_point deadline_;
};

}  // namespace dotwire
