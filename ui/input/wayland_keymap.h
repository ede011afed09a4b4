#pragma once

#include <string>

namespace dotwire {

// The Wayland compositor's keymap as XKB text, or nothing. It is asked for over a connection of its own,
// since Qt 6.4 offers neither the keymap nor its connection.
std::string read_wayland_keymap();

}  // namespace dotwire
