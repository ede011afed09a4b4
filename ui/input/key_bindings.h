#pragma once

#include <vector>

#include "devices/buttons.h"

namespace dotwire {

// What a key does for as long as it is held. The first eight are the console's buttons, in their order.
enum class Control : u8 { Right, Left, Up, Down, A, B, Select, Start, FastForward };

// A place on the keyboard, whatever the layout prints on it: an X keycode, which Wayland uses too.
using KeyPlace = u32;

struct KeyBinding {
    KeyPlace key;
    Control control;
    // Whose key it is, from 0. FastForward acts on the whole session, whoever holds it.
    std::size_t player;

    bool operator==(const KeyBinding&) const = default;
};

using KeyBindings = std::vector<KeyBinding>;

KeyBindings default_key_bindings();

}  // namespace dotwire
