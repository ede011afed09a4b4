#include "core/engine/interpreter.h"

#include "core/console/memory_map.h"
#include "core/engine/idle_loop.h"

namespace dotwire {
namespace {

[[gnu::noinline]] u8 read_decoded(Board& board, IdleLoopFinder& finder, Time now, u16 address) {
    const u8 value = board.read(now, address);
    finder.note_read(board.steady_until(now, address));
    return value;
}

// Plain memory by page pointers. The time lives here, in a host register, and not in the board.
template <int cycle>
struct PagedBus {
    Board* board;
    IdleLoopFinder* finder;
    Time now;
    // Nonzero once a write has changed something.
    unsigned changed = 0;

    [[gnu::always_inline]] u8 read(u16 address) {
        const u8* page = board->pages.readable[address / PageTable::page_size];
        u8 value = 0;
        if (page != nullptr) [[likely]] {
            value = page[address % PageTable::page_size];
        } else if (is_high_ram(address)) {
            value = board->high_ram[address - io::high_ram];
        } else {
            value = read_decoded(*board, *finder, now, address);
        }
        now += cycle;
        return value;
    }

    [[gnu::always_inline]] void write(u16 address, u8 value, u16 pc) {
        u8* page = board->pages.writable[address / PageTable::page_size];
        if (page != nullptr) [[likely]] {
            store(page[address % PageTable::page_size], value);
        } else if (is_high_ram(address)) {
            store(board->high_ram[address - io::high_ram], value);
        } else {
            board->cpu.registers.pc = pc;
            board->write(now, address, value);
            changed = 1;
        }
        now += cycle;
    }

    [[gnu::always_inline]] void idle() { now += cycle; }

    [[gnu::always_inline]] void idle_stepping(u16 address) {
        if (high_byte(address) == 0xFE) [[unlikely]] {
            board->put_address(now, address);
            changed = 1;
        }
        now += cycle;
    }

    [[gnu::always_inline]] void store(u8& cell, u8 value) {
        changed |= cell ^ value;
        cell = value;
    }
};

template <int cycle>
Effect run(Board& board, bool stop_at_breakpoint) {
    IdleLoopFinder finder;
    Instructions<PagedBus<cycle>> cpu{{board.cpu.registers, {&board, &finder, board.now}}};
    Effect effect = Effect::None;
    do {
        effect = cpu.execute(cpu.fetch());
        if (effect == Effect::None) [[likely]] {
            continue;
        }
        if (effect == Effect::JumpedBack) {
            if (cpu.bus.changed == 0) {
                cpu.bus.now = finder.skip(cpu.r, cpu.bus.now, board.scheduler.limit());
            } else {
                cpu.bus.changed = 0;
                finder.forget();
            }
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
    return board.divider.double_speed() ? run<2>(board, stop_at_breakpoint)
                                        : run<4>(board, stop_at_breakpoint);
}

}  // namespace dotwire
