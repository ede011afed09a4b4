#include "core/debug/beam_position.h"

#include "core/machine/board.h"

namespace dotwire::debug {

// The PPU may be behind, and must not be caught up here. Its next vertical blank tells where it is.
std::optional<Time> beam_position(Board& board) {
    if (board.ppu.next_vblank() == never) {
        return std::nullopt;
    }
    const Time top = board.ppu.next_vblank() - PpuTiming::vblank_interrupt - screen_height * dots_per_line;
    return ((board.now - top) % dots_per_frame + dots_per_frame) % dots_per_frame;
}

}  // namespace dotwire::debug
