#pragma once

#include "core/machine/board.h"
#include "core/machine/engine/idle_loop.h"
#include "core/machine/memory_map.h"

namespace dotwire {

[[gnu::noinline]] inline u8 read_decoded(Board& board, IdleLoopFinder& finder, Time now, u16 address,
                                         u16 fetched_from, u16 cycles_ago) {
    const u8 value = decoder::read(board, now, address, {fetched_from, cycles_ago});
    finder.note_read(decoder::steady_until(board, now, address));
    return value;
}

// Plain memory by page pointers. The time lives here, in a host register, and not in the board.
// A machine cycle lasts `Cycle` dots: an int, or a std::integral_constant.
template <class Cycle>
struct PagedBus {
    Board* board;
    IdleLoopFinder* finder;
    Time now;
    // Nonzero once a write has changed something.
    unsigned changed = 0;
    [[no_unique_address]] Cycle cycle{};

    [[gnu::always_inline]] u8 read(u16 address, LastFetch last_fetch) {
        const u8* page = board->pages.readable[address / PageTable::page_size];
        u8 value = 0;
        if (page != nullptr) [[likely]] {
            value = page[address % PageTable::page_size];
        } else if (is_high_ram(address)) {
            value = board->high_ram[address - io::high_ram];
        } else {
            value = read_decoded(*board, *finder, now, address, last_fetch.address, last_fetch.cycles_ago);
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
            decoder::write(*board, now, address, value);
            changed = 1;
        }
        now += cycle;
    }

    [[gnu::always_inline]] void idle() { now += cycle; }

    [[gnu::always_inline]] void idle_stepping(u16 address) {
        if (high_byte(address) == 0xFE) [[unlikely]] {
            decoder::put_address(*board, now, address);
            changed = 1;
        }
        now += cycle;
    }

    // Called after each backward jump. Returns the time that was skipped.
    [[gnu::always_inline]] Time skip_waiting(const Registers& r) {
        if (changed != 0) {
            changed = 0;
            finder->forget();
            return 0;
        }
        const Time before = now;
        now = finder->skip(r, now, board->scheduler.limit());
        return now - before;
    }

    [[gnu::always_inline]] void store(u8& cell, u8 value) {
        changed |= cell ^ value;
        cell = value;
    }
};

}  // namespace dotwire
