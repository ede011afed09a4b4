#pragma once

#include "core/machine/jit/loop_shapes.h"

namespace dotwire::jit {

// Does many rounds of a loop at once, on the board's registers and memory, starting at `now`.
// Returns how many. It leaves one more round that is sure to run whole within `cycles_left`, since
// only that one sets A and the flags.
i64 run_in_bulk(const CountedLoop& loop, Board& board, Time now, i64 cycles_left);

}  // namespace dotwire::jit
