#pragma once

#include <array>

#include "devices/types.h"

namespace dotwire {

// In the order of the two rows of the key matrix.
enum class Button : u8 { Right, Left, Up, Down, A, B, Select, Start };
inline constexpr int button_count = 8;

// The buttons that are held, one bit for each.
using Buttons = u8;

// A Super Game Boy has this many. Every other console has only the first.
inline constexpr std::size_t most_pads = 4;
using OtherPads = std::array<Buttons, most_pads - 1>;

constexpr Buttons mask_of(Button button) {
    return static_cast<Buttons>(1U << static_cast<unsigned>(button));
}

}  // namespace dotwire
