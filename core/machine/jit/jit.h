#pragma once

#include <cstdlib>
#include <memory>

#include "core/machine/jit/code_cache.h"

namespace dotwire {

// Runs a board's instructions as the host's machine code. It holds no emulated state, so the board
// may be changed in any way between two runs. See docs/jit.md.
class Jit {
public:
    // Null on a CPU with no backend, or where executable memory is denied.
    static std::unique_ptr<Jit> create(Board& board, const JitOptions& options);

    // Does what interpret() does, but may see to EI, DI and RETI itself.
    Effect run(bool stop_at_breakpoint);

    jit::Translation recompile(u16 address) { return cache_.recompile(address); }
    void count_blocks(bool count) { cache_.count_blocks(count); }
    // The console has run for this much longer, in run() and between instructions.
    void note_elapsed(Time dots) { elapsed_dots_ += dots; }
    EngineStats stats() const;

private:
    struct Free {
        void operator()(void* memory) const { std::free(memory); }
    };
    using Table = std::unique_ptr<jit::BlockTable, Free>;

    Jit(Board& board, Table table, const JitOptions& options);
    jit::Exit run_compiled(u32 entry);
    Effect probe_loop();

    Board& board_;
    Table table_;
    jit::Runtime runtime_;
    jit::CodeCache cache_;
    Time running_dots_ = 0;
    Time elapsed_dots_ = 0;
};

}  // namespace dotwire
