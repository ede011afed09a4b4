#pragma once

#include <memory>
#include <vector>

#include "core/machine/engine/engine_stats.h"
#include "core/runtime/battery_keeper.h"

namespace dotwire {

// What LiveSession's commands take and give.

// How time passes while a session is not paused.
struct Pacing {
    // 1 is the console's own.
    double speed = 1;
    // Each slice goes back in time instead, also in a pause.
    bool rewinding = false;
    // Holds local play without pausing it, as while the program is in the background.
    bool suspended = false;
    // In frames, for a match.
    int input_delay = 0;
    // See RunAhead.
    int frames_ahead = 0;
    // In refreshes a second, of the display that `speed` is locked to; 0 if there is none.
    double display_rate = 0;
};

// What of the cartridge a state leaves as it is.
enum class KeptOnLoad : u8 { Nothing, Clock, BatterySave };

// One console's state, to resume from.
struct Checkpoint {
    // On the session's clock.
    Time taken_at = 0;
    std::vector<u8> state;
};

struct ClosedGame {
    // Of its console alone.
    std::vector<u8> state;
    // Null if the game keeps nothing. Destroying it waits for the last save, and frees the file.
    std::unique_ptr<BatteryKeeper> battery;
};

struct SeatStatistics {
    u32 frames = 0;
    bool compiles = false;
    EngineStats engine;
};

}  // namespace dotwire
