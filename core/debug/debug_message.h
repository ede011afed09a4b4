#pragma once

#include "core/debug/location.h"

namespace dotwire {
class Board;
}

namespace dotwire::debug {

class Symbols;

// The text of the `ld d,d` at `here`, if it has one, with the value of each %expression% put in.
std::optional<std::string> debug_message(Board& board, Location here, const Symbols& symbols);

}  // namespace dotwire::debug
