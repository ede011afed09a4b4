#pragma once

#include <array>
#include <optional>

#include "devices/buttons.h"
#include "devices/cartridge/camera_scene.h"

namespace dotwire {

inline constexpr std::size_t most_consoles = 4;

// All that a player does for one frame. Keys, an input file and the network are sources of it.
struct Input {
    Buttons buttons = 0;
    // For a cartridge with a sensor, as in Tilt.
    i8 tilt_right = 0;
    i8 tilt_down = 0;
    // Pulls the link cable out and puts it back.
    bool replug = false;
    // Those of players 2 to 4 on one Super Game Boy.
    OtherPads other_pads{};
    // What a Pocket Camera sees from now on; null leaves that as it is. Session::apply() copies it.
    const CameraScene* scene = nullptr;

    bool operator==(const Input&) const = default;
};

// For each console of a session. One that has none goes on as it was.
using FrameInput = std::array<std::optional<Input>, most_consoles>;

}  // namespace dotwire
