#pragma once

#include <string>

namespace dotwire {
class Board;
}

namespace dotwire::debug {

// Whether the next instruction is an `rst` that calls itself. A jump into unused ROM, which is filled with
// FF, ends so at 0038.
bool in_endless_rst(Board& board);

// Such as "an endless rst $38". Empty unless the CPU has crashed.
std::string crash_of(Board& board);

}  // namespace dotwire::debug
