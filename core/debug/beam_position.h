#pragma once

#include <optional>

#include "devices/types.h"

namespace dotwire {
class Board;
}

namespace dotwire::debug {

// The dots since the top left of the frame. Nothing while the LCD is off.
std::optional<Time> beam_position(Board& board);

}  // namespace dotwire::debug
