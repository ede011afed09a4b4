#pragma once

#include <utility>
#include <vector>

#include "core/machine/jit/x64/memory_emitter.h"

namespace dotwire::jit {

// A jump to a block of the same unit, or on its behalf.
struct Edge {
    OpenJump from;
    const Block* to;
};

// The ends of blocks: chaining, calls and returns, loops, and the interrupt switch.
class BranchEmitter {
public:
    BranchEmitter(GuestAssembler& as, Routines& routines, MemoryEmitter& memory, Cursor& at,
                  const JitOptions& options);

    void emit_branch(const Instruction& in, u8 flags_in_host);
    void emit_interrupt_switch(const Instruction& in);
    void begin_counted_loop(const Block& block);
    void fall_through(u16 address);
    // Whether the block before has left it to the next one's body to follow at once.
    bool take_fall_through() { return std::exchange(falls_into_next_, false); }

    void begin_unit();
    // Once every block has its body.
    void aim_edges();

private:
    void emit_transfer(const Instruction& in);
    void emit_jump(const Instruction& in, When taken);
    void go_to(u16 address, When when = When::Always);
    void go_to_edi();
    void test_pending_interrupts();

    GuestAssembler& as_;
    Routines& routines_;
    MemoryEmitter& memory_;
    Cursor& at_;
    JitOptions options_;
    bool falls_into_next_ = false;
    std::vector<Edge> edges_;
};

}  // namespace dotwire::jit
