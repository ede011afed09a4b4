#pragma once

#include <array>
#include <memory>
#include <string>

#include "core/runtime/accessory_status.h"
#include "core/session/input.h"
#include "core/text/message.h"
#include "devices/model.h"

namespace dotwire {

// Why a link over the network has ended, other than by this player's choice.
struct NetEnding {
    Message reason;
    bool was_playing = false;
    // After a mismatch.
    std::string report{};
};

struct NetStatus {
    enum class Stage : u8 {
        Off,
        // The game plays on alone until its state is sent, at the end of the handshake.
        Calling,
        NeedsCartridge,
        Handshake,
        Playing,
    };
    enum class Asker : u8 { Nobody, Player, Partner };

    Stage stage = Stage::Off;
    // Untrusted text.
    std::string wanted_title;
    // Those who are there, and how many the host waits for. 0 while a guest calls.
    std::size_t players = 0;
    std::size_t players_wanted = 0;
    // The same for every match of the same cartridges, with this computer's in the same places. Empty if it
    // is just two consoles on two computers.
    std::string lineup_id;
    int round_trip_ms = 0;
    // For the partner's buttons, and for long enough to be noticed.
    bool waiting = false;
    Asker asker = Asker::Nobody;
    // 0 if what is asked is to load a state.
    int rewind_seconds = 0;
    // The latest. Each is a new object.
    std::shared_ptr<const NetEnding> ending;

    bool operator==(const NetStatus&) const = default;
};

struct SeatStatus {
    // The console's index in the session, and Session::port_of() it: 0 for player 1.
    std::size_t place = 0;
    std::size_t port = 0;
    Model model{};
    // Whether a button has been pressed, or a state loaded, since the game was opened.
    bool played = false;
    bool recording_sound = false;
    bool recording_buttons = false;
    // A Super Game Boy's game may ask for two or four.
    std::size_t pads = 1;

    bool operator==(const SeatStatus&) const = default;
};

// All that a window shows of a session but its pictures. The worker publishes it whenever it changes.
struct SessionStatus {
    bool paused = false;
    bool rewinding = false;
    bool debugging = false;
    bool can_undo_load = false;
    bool adapter = false;
    std::array<SeatStatus, most_consoles> seats{};
    NetStatus network;
    AccessoryStatus accessory;

    bool operator==(const SessionStatus&) const = default;
};

}  // namespace dotwire
