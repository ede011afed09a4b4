#pragma once

// The only way from a console to its insides. It is for the code that saves and loads states, and for
// the debugger; all else uses Console's own functions. tests/core/machine/board_access_test.cpp has the list.

#include "core/machine/board.h"
#include "core/machine/console.h"

namespace dotwire {

struct BoardAccess {
    static Board& board(Console& console) { return *console.board_; }
    static Jit* jit(Console& console) { return console.jit_.get(); }
};

inline Board& board_of(Console& console) {
    return BoardAccess::board(console);
}

// Null on the other engines.
inline Jit* jit_of(Console& console) {
    return BoardAccess::jit(console);
}

}  // namespace dotwire
