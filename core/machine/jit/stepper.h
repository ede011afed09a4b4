#pragma once

#include "core/machine/board.h"
#include "core/machine/engine/idle_loop.h"
#include "devices/cpu/instructions.h"

namespace dotwire::jit {

// The interpreter, a little at a time: for code that is cold, too near a deadline, or too odd to
// translate. Each call runs at least one instruction, and returns an effect only if it is for the
// driver.
class Stepper {
public:
    explicit Stepper(Board& board) : board_(board) {}

    void begin_run(bool stop_at_breakpoint) {
        stop_at_breakpoint_ = stop_at_breakpoint;
        finder_ = {};
    }
    // Compiled code has run, and may have written anywhere.
    void lose_track() { finder_.forget(); }

    Effect run_instruction() { return run(Extent::Instruction); }
    // To the next branch or the scheduler's limit.
    Effect run_block() { return run(Extent::Block); }
    // For as long as the code might be a loop that only waits.
    Effect run_while_waiting() { return run(Extent::Wait); }

    Time idle_until() const { return finder_.idle_until(); }
    Time interpreted_dots() const { return dots_ - skipped_dots_; }
    Time skipped_dots() const { return skipped_dots_; }

private:
    enum class Extent : u8 { Instruction, Block, Wait };

    Effect run(Extent extent);

    Board& board_;
    IdleLoopFinder finder_;
    unsigned changed_ = 0;
    bool stop_at_breakpoint_ = false;
    Time dots_ = 0;
    Time skipped_dots_ = 0;
};

}  // namespace dotwire::jit
