#include "core/machine/engine/interpreter.h"

#include <type_traits>

#include "core/machine/engine/paged_bus.h"

namespace dotwire {
namespace {

template <int cycle>
Effect run(Board& board, bool stop_at_breakpoint) {
    IdleLoopFinder finder;
    Instructions<PagedBus<std::integral_constant<int, cycle>>> cpu{
        {board.cpu.registers, {&board, &finder, board.now}}};
    Effect effect = Effect::None;
    do {
        effect = cpu.execute(cpu.fetch());
        if (effect == Effect::None) [[likely]] {
            continue;
        }
        if (effect == Effect::JumpedBack) {
            cpu.bus.skip_waiting(cpu.r);
        } else if (effect != Effect::SoftwareBreakpoint || stop_at_breakpoint) {
            break;
        }
    } while (cpu.bus.now < board.scheduler.limit());
    board.cpu.registers = cpu.r;
    board.now = cpu.bus.now;
    board.idle_loop = {cpu.bus.now, finder.idle_until()};
    return effect;
}

}  // namespace

Effect interpret(Board& board, bool stop_at_breakpoint) {
    if (board.traps.addresses != nullptr) [[unlikely]] {
        // The driver looks for them before each instruction.
        board.scheduler.end_run();
    }
    return board.divider.double_speed() ? run<2>(board, stop_at_breakpoint)
                                        : run<4>(board, stop_at_breakpoint);
}

}  // namespace dotwire
