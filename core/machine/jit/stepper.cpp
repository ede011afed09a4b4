#include "core/machine/jit/stepper.h"

#include "core/machine/engine/paged_bus.h"
#include "devices/cpu/opcode_table.h"

namespace dotwire::jit {
namespace {

// Backward jumps to watch for a wait, which is enough for the finder's longest round. One that
// follows a change to memory counts for many, but a wait's first round may well push a return address.
constexpr int patience_jumps = 80;
constexpr int cost_of_change = 40;

}  // namespace

Effect Stepper::run(Extent extent) {
    Board& board = board_;
    const Time start = board.now;
    Instructions<PagedBus<int>> cpu{
        {board.cpu.registers, {&board, &finder_, start, changed_, board.divider.dots_per_cycle()}}};
    int patience = patience_jumps;
    Effect effect = Effect::None;
    bool more = true;
    while (more) {
        const u8 opcode = cpu.fetch();
        effect = cpu.execute(opcode);
        if (effect == Effect::JumpedBack) {
            effect = Effect::None;
            patience -= cpu.bus.changed != 0 ? cost_of_change : 1;
            if (const Time skipped = cpu.bus.skip_waiting(cpu.r); skipped > 0) {
                skipped_dots_ += skipped;
                patience = patience_jumps;
            }
        } else if (effect == Effect::SoftwareBreakpoint && !stop_at_breakpoint_) {
            effect = Effect::None;
        }
        more =
            effect == Effect::None && cpu.bus.now < board.scheduler.limit() && !board.traps.at(cpu.r.pc) &&
            (extent == Extent::Block ? !opcodes[opcode].branches() : extent == Extent::Wait && patience > 0);
    }
    board.cpu.registers = cpu.r;
    board.now = cpu.bus.now;
    changed_ = cpu.bus.changed;
    dots_ += board.now - start;
    return effect;
}

}  // namespace dotwire::jit
