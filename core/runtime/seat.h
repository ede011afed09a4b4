#pragma once

#include <memory>

#include "core/cheats/active_cheats.h"
#include "core/console/console.h"
#include "core/runtime/battery_keeper.h"
#include "core/runtime/port.h"
#include "core/runtime/recorder.h"
#include "core/runtime/resampler.h"
#include "core/session/input.h"

namespace dotwire {

// What a console that is being played has around it.
struct Seat {
    Port* port;
    // Null if the game keeps nothing.
    std::unique_ptr<BatteryKeeper> battery;
    // Null until something is recorded.
    std::unique_ptr<Recorder> recorder{};
    Resampler resampler{};
    ActiveCheats cheats{};

    // On the session's clock.
    Time picture_due = 0;
    bool between_pictures = true;
    HostClock::time_point last_shown{};
    u32 frames_played = 0;
    bool lock_reported = false;

    // What the player does in the next frame.
    Input take_input() const;
    bool records_sound() const { return recorder && recorder->takes_sound(); }
    bool records_buttons() const { return recorder && recorder->takes_buttons(); }
};

// A console and its seat, on their way into or out of a session.
struct SeatedConsole {
    std::unique_ptr<Console> console;
    Seat seat;
};

// Switches a console on with the game's battery save, which it waits for the disk to give.
SeatedConsole switch_on(const Cartridge& cartridge, const ConsoleOptions& options, const SavePlaces& places,
                        Port& port, Notes& notes);

}  // namespace dotwire
