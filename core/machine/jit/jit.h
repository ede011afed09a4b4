#pragma once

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

    // Drops all compiled code, and shows what would be made of that at `address`.
    jit::Translation recompile(u16 address);
    void count_blocks(bool count);
    // The console has run for this much longer, in run() and between instructions.
    void note_elapsed(Time dots) { elapsed_dots_ += dots; }
    EngineStats stats() const;

private:
    Jit(Board& board, JitOptions options);
    void change_cache(bool to_private);
    jit::Exit run_compiled(u32 entry);
    Effect probe_loop();

    Board& board_;
    JitOptions options_;
    bool counts_blocks_ = false;
    jit::Runtime runtime_;
    // Null while the system denies one.
    std::shared_ptr<jit::CodeCache> cache_;
    // What the cache was compiled from. A change of cheats puts another on the bus.
    SharedRom rom_;
    std::shared_ptr<const AddressSet> traps_;
    // The counts of the caches before it.
    EngineStats earlier_;
    Time running_dots_ = 0;
    Time elapsed_dots_ = 0;
};

}  // namespace dotwire
