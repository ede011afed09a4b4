#pragma once

#include "ui/settings/bindings.h"

namespace dotwire {

enum class KeyPreset : u8 {
    // The arrows, with turbo keys above A and B. The others have no keys, so none is in the way.
    OnePlayer,
    // Each player has the half of the keyboard that is below their window.
    TwoPlayers,
};

// Pads keep what they have in `bindings`.
Bindings with_keys(Bindings bindings, KeyPreset preset);

}  // namespace dotwire
