#pragma once

#include "devices/ppu/registers.h"

namespace dotwire {

// What the window remembers from one line to the next.
struct WindowState {
    // The dot of this line from which WY's latch is set: 0 if it was set on an earlier line.
    i16 armed_dot = no_dot;
    // The row last drawn. It steps each time the window starts.
    u8 row = 0xFF;
    // A DMG's window that starts on the last pixel runs on into the next line.
    bool carried_over = false;

    void visit(auto& field) {
        field("armed_dot", armed_dot, no_dot);
        field("row", row);
        field("carried_over", carried_over);
    }
};

}  // namespace dotwire
