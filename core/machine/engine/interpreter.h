#pragma once

#include "core/machine/board.h"
#include "devices/cpu/instructions.h"

namespace dotwire {

// Runs at least one instruction, and goes on until the scheduler's limit or an instruction with an
// effect that the driver has to see to, which it returns.
Effect interpret(Board& board, bool stop_at_breakpoint);

}  // namespace dotwire
