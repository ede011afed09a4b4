#pragma once

#include <array>
#include <span>
#include <vector>

#include "devices/buttons.h"

namespace dotwire {

// What an input does for as long as it is held. The first eight are the console's buttons, in their order.
enum class Control : u8 {
    Right,
    Left,
    Up,
    Down,
    A,
    B,
    Select,
    Start,
    TurboA,
    TurboB,
    FastForward,
    Rewind,
    TiltLeft,
    TiltRight,
    TiltUp,
    TiltDown,
};
inline constexpr std::size_t control_count = 16;
inline constexpr std::size_t player_count = 4;

// A key or a part of a gamepad. A key is a place on the keyboard, whatever the layout prints on it:
// an X keycode, which Wayland uses too.
using HostInput = u32;

// X keycodes are the kernel's, moved up by eight.
constexpr HostInput key_at(int kernel_code) {
    return kernel_code + 8;
}

// The buttons are in SDL's order, and each way of each of its axes follows.
enum class PadPart : u8 {
    A,
    B,
    X,
    Y,
    Back,
    Guide,
    Start,
    LeftStick,
    RightStick,
    LeftShoulder,
    RightShoulder,
    Up,
    Down,
    Left,
    Right,
    LeftStickLeft,
    LeftStickRight,
    LeftStickUp,
    LeftStickDown,
    RightStickLeft,
    RightStickRight,
    RightStickUp,
    RightStickDown,
    LeftTrigger,
    RightTrigger,
};
inline constexpr std::size_t pad_part_count = 25;
inline constexpr HostInput first_pad_input = 0x10000;

constexpr HostInput input_of(PadPart part) {
    return first_pad_input + static_cast<HostInput>(part);
}

constexpr bool is_pad(HostInput input) {
    return input >= first_pad_input;
}

// How far each part of a pad is pushed, from 0 (also inside the dead zone) to 1.
using PadState = std::array<float, pad_part_count>;
using PadStates = std::array<PadState, player_count>;

struct Binding {
    HostInput input;
    Control control;
    // Whose it is, from 0: a pad input is on that player's pad. FastForward and Rewind act on the
    // whole session, whoever holds them.
    std::size_t player;

    bool operator==(const Binding&) const = default;
};

using Bindings = std::vector<Binding>;

Bindings default_bindings();
// Whether it is a default key of player 3 or 4. Few people use those, so they give way to any other use.
bool is_spare_key(const Binding& binding);
std::vector<HostInput> inputs_of(const Bindings& bindings, std::size_t player, Control control);

struct InputName {
    // For stored settings, so it never changes.
    const char* id;
    // Translated in the context "Inputs".
    const char* text;
};

// In the order of their enumerations.
std::span<const InputName, control_count> control_names();
std::span<const InputName, pad_part_count> pad_part_names();

}  // namespace dotwire
