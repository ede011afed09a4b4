#pragma once

#include <optional>
#include <vector>

#include "devices/types.h"

namespace dotwire {

struct HotBlock {
    // The 16 KiB bank of ROM, or nothing for code in RAM.
    std::optional<int> bank;
    u16 address = 0;
    u64 runs = 0;
    // Machine cycles, counting every run as if its last branch was taken.
    u64 cycles = 0;
};

// What the JIT has done since the console was made; all zero on the other engines. Rates come from
// the difference between two readings.
struct EngineStats {
    // The three shares add up to `dots`. Skipped time passed with no instruction run: in HALT, in
    // waits and loops done in bulk, in interrupt entry and in VRAM DMA.
    Time dots = 0;
    Time compiled_dots = 0;
    Time interpreted_dots = 0;
    Time skipped_dots = 0;

    u64 blocks_compiled = 0;
    u64 code_bytes = 0;  // in the cache now
    u64 cache_flushes = 0;

    // Only while Console::count_blocks() is on. The hottest are those now in the cache, by cycles.
    u64 blocks_run = 0;
    std::vector<HotBlock> hottest;
};

}  // namespace dotwire
