#pragma once

#include "devices/ppu/pixel_pipeline.h"

namespace dotwire {

// A plain line is one during which nothing that it is drawn from changes, and whose window has
// none of the corner cases. Its timing is a sum, and it can be drawn whole.

enum class WindowUse : u8 { Hidden, Shown, CornerCase };

inline WindowUse window_use(const Scene& scene, const WindowState& window) {
    const DrawingRegisters& registers = scene.registers;
    constexpr int last_match = pixels_per_line - 2;
    if (window.carried_over) {
        return WindowUse::CornerCase;
    }
    if (window.armed_dot == no_dot || registers.wx > last_match) {
        return WindowUse::Hidden;
    }
    if (window.armed_dot > first_fetch_dot) {
        return WindowUse::CornerCase;
    }
    if (!registers.has(lcdc::window)) {
        const bool holds_load =
            scene.model.wx_match_holds_load && (registers.wx == 0 || (registers.wx + registers.scx) % 8 == 7);
        return holds_load ? WindowUse::CornerCase : WindowUse::Hidden;
    }
    const bool at_edge = registers.wx == last_match || (registers.wx == 0 && registers.scx % 8 != 0);
    return at_edge ? WindowUse::CornerCase : WindowUse::Shown;
}

struct LineTiming {
    i16 last_pixel_due = no_dot;
    i16 transfer_end = no_dot;
};

// `objects` are in order of X.
LineTiming time_plain_line(const Scene& scene, const LineObjects& objects, bool window_shown);

}  // namespace dotwire
