#pragma once

#include <bitset>
#include <vector>

#include "core/session/input.h"

namespace dotwire::net {

inline constexpr std::size_t most_players = most_consoles;

// Bit 0 is player 1, who sits at the host.
using Players = std::bitset<most_players>;

inline std::vector<std::size_t> each_of(Players players) {
    std::vector<std::size_t> each;
    for (std::size_t player = 0; player < most_players; ++player) {
        if (players[player]) {
            each.push_back(player);
        }
    }
    return each;
}

enum class Wiring : u8 {
    // More than two get the adapter all the same.
    Cable,
    Adapter,
    // Each player has a pad of the host's Super Game Boy.
    OneConsole,
};

// What a host waits for.
struct Terms {
    // With those at the host.
    u8 players = 2;
    Wiring wiring = Wiring::Cable;

    bool operator==(const Terms&) const = default;
};

// Who plays a match. Players keep their numbers when others leave.
struct Lineup {
    Players present;
    // Those at this computer.
    Players own;
    bool one_console = false;

    bool hosting() const { return own[0]; }
    std::size_t console_of(std::size_t player) const {
        return one_console ? 0 : (present << (most_players - player)).count();
    }
};

}  // namespace dotwire::net
