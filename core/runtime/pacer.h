#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>

#include "core/platform/wake_event.h"
#include "devices/types.h"

namespace dotwire {

inline constexpr double unlimited_speed = std::numeric_limits<double>::infinity();

// The most by which the speed gives way to a display. The sound follows, by a sixth of a semitone.
inline constexpr double display_tolerance = 0.01;

constexpr bool is_fast_forward(double speed) {
    return speed > 1 + display_tolerance;
}

// The speed at which each frame lasts a whole number of a display's refreshes, if that is near enough to 1.
inline std::optional<double> speed_locked_to(double display_rate, Time clock_rate = dots_per_second) {
    const double frame_rate = static_cast<double>(clock_rate) / dots_per_frame;
    const double speed = display_rate / std::max(1.0, std::round(display_rate / frame_rate)) / frame_rate;
    return std::abs(speed - 1) <= display_tolerance ? std::optional(speed) : std::nullopt;
}

// Ties emulated time to the host's clock. It never waits for the sound device or the display, so the speed
// is right whatever they do.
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

    // For a picture that was due at `due`, at a speed that is locked to a display. That display's real rate
    // is never quite the one that it reports, so this nudges the next picture towards a safe moment before
    // a refresh.
    void follow_display(HostClock::time_point due, HostClock::time_point last_refresh, double display_rate) {
        using Seconds = std::chrono::duration<double>;
        if (std::chrono::abs(due - last_refresh) > longest_catch_up) {
            return;
        }
        const double late =
            std::remainder(Seconds(due - last_refresh).count() * display_rate + lead_refreshes, 1);
        const double nudge =
            std::clamp(late * nudge_share / display_rate, -largest_nudge_seconds, largest_nudge_seconds);
        deadline_ -= std::chrono::round<HostClock::duration>(Seconds(nudge));
    }

private:
    // This also leaves room for a linked console's picture, which comes half a frame later.
    static constexpr double lead_refreshes = 0.3;
    static constexpr double nudge_share = 0.05;
    // A quarter of a per cent of a frame, which the sound can make up for.
    static constexpr double largest_nudge_seconds = 40e-6;

    HostClock::time_point deadline_;
};

}  // namespace dotwire
