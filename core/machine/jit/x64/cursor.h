#pragma once

#include "core/machine/jit/runtime.h"

namespace dotwire::jit {

// How far the translation of a unit has come.
struct Cursor {
    Site site_of(const Instruction& in) const {
        return {.next = in.next(),
                .cycles_after = static_cast<u8>(cycles_to_end - in.cycles),
                .cycles = in.cycles,
                .length = in.length,
                .ends_block = in.ends_block()};
    }

    const Unit* unit = nullptr;
    const Block* block = nullptr;
    // Where each further round of the block begins, if it is a loop.
    u32 loop_start = 0;
    // From the start of the instruction at hand.
    int cycles_to_end = 0;
    // The guest's flags that the host's own hold as well.
    u8 flags_in_host = 0;
};

}  // namespace dotwire::jit
