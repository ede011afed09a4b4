#pragma once

#include <array>
#include <optional>
#include <span>

#include "core/machine/jit/code_page.h"
#include "core/machine/jit/instruction.h"

namespace dotwire::jit {

// A loop that leaves the same registers after every round, for as long as what it reads stays the same.
struct WaitLoop {
    // The one read that might not be of plain memory, if any.
    Place polled = Place::None;
    u16 address = 0;
    u8 cycles_from_read = 0;  // to the end of the round
};

// A loop that counts down to zero, and perhaps copies or fills one byte in each round.
struct CountedLoop {
    // A register, or the high half of a pair.
    Place counter = Place::None;
    bool counts_in_pair = false;
    // Memory for a copy, a register or the constant for a fill, None for a delay.
    Place source = Place::None;
    Place target = Place::None;
    u8 constant = 0;
    u8 cycles = 0;
    // What a round adds to BC, DE and HL as pointers, and whether only to their low halves.
    std::array<i8, 3> steps{};
    std::array<bool, 3> steps_low_half{};
};

// Whether the last instruction jumps to the first.
bool is_loop(std::span<const Instruction> block);

std::optional<WaitLoop> as_wait_loop(std::span<const Instruction> loop, const CodePage& page,
                                     const ModelTraits& model);
std::optional<CountedLoop> as_counted_loop(std::span<const Instruction> loop);

}  // namespace dotwire::jit
