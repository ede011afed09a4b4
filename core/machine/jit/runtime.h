#pragma once

#include "core/machine/jit/block_table.h"
#include "core/machine/jit/stepper.h"

namespace dotwire::jit {

// Why compiled code was left.
enum class Exit : u8 {
    Plain,
    Missed,     // the entry for PC is of another bank, of changed RAM, or absent
    OutOfTime,  // the block at PC might cross the limit
    Probe,      // it is time to look at whether the loop at PC only waits
    // A function below has asked for it, and has set PC and the board's time itself.
    Asked,
};

// An instruction that calls out of compiled code. It fits in one host register.
struct Site {
    u16 next;         // the address after it, which is in the same page
    u8 cycles_after;  // from its end to that of its block
    u8 cycles : 3;
    u8 length : 2;
    u8 ends_block : 1;
    u8 unused : 2 = 0;
};
static_assert(sizeof(Site) == sizeof(u32));

// What compiled code shares with the functions that it calls, for one console.
//
// It keeps time as `left`, the machine cycles until the scheduler's limit, and pays for a whole
// block when it enters it. So the same code serves both CPU speeds.
struct Runtime {
    // Counts a loop's rounds towards the next look at whether it only waits.
    struct Probe {
        u16 rounds_left;
        u16 interval;
    };

    explicit Runtime(Board& attached) : board(attached), stepper(attached) {}

    Probe& probe(u16 address) { return probes[address % probes.size()]; }

    // Returns `left` for that time.
    i64 start_clock(Time now) {
        limit = board.scheduler.limit();
        cycle_shift = board.divider.double_speed() ? 1 : 2;
        const i64 left = (limit - now + (1 << cycle_shift) - 1) >> cycle_shift;
        time_at_zero = now + (left << cycle_shift);
        return left;
    }
    Time time_at(i64 left) const { return time_at_zero - (left << cycle_shift); }

    Board& board;
    // For compiled code, as a reference has no place that it could load it from.
    Board* board_address = &board;
    // Of the cache in use.
    const u8* code = nullptr;
    BlockTable::Index* index = nullptr;
    // Whether something is on the link port, which a read can make end the run.
    bool linked = false;
    Time limit = 0;
    Time time_at_zero = 0;
    int cycle_shift = 0;

    // Set on the way out.
    i64 left_at_exit = 0;
    Effect effect = Effect::None;
    // Holds a byte that came through the decoder.
    u8 byte_read = 0;

    Time idle_until = 0;
    Time skipped_dots = 0;
    Stepper stepper;
    std::array<Probe, 0x400> probes{};
};

// Compiled code calls these, all in one way. Those that return bool say whether it may go on, and the
// others return the new `left`. A write that ends the block makes that negative.

// The only access of an instruction, in its last cycle, and never to high RAM. A read that is refused has not
// happened.
bool read_byte(Runtime& runtime, u16 address, Site site, i64 left) noexcept;
i64 write_byte(Runtime& runtime, u16 address, Site site, i64 left, u8 value) noexcept;
bool put_address(Runtime& runtime, u16 address, Site site, i64 left) noexcept;

// These two work on the guest's registers in the board.
bool interpret_instruction(Runtime& runtime, u16 unused, Site site, i64 left) noexcept;
i64 run_counted_loop(Runtime& runtime, u16 block_number, Site unused, i64 left) noexcept;

// After a round of a wait loop.
struct Round {
    u16 cycles;
    u16 cycles_from_read;
};
i64 skip_wait(Runtime& runtime, u16 polled, Round round, i64 left) noexcept;

}  // namespace dotwire::jit
