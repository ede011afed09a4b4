#pragma once

#include "devices/types.h"

namespace dotwire {

// In the order of the two rows of the key matrix.
enum class Button : u8 { Right, Left, Up, Down, A, B, Select, Start };
inline constexpr int button_count = 8;

// The buttons that are held, one bit for each.
using Buttons = u8;

constexpr Buttons mask_of(Button button) {
    return static_cast<Buttons>(1U << static_cast<unsigned>(button));
}

}  // namespace dotwire
