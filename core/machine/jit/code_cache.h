#pragma once

#include <mutex>

#include "core/machine/engine/engine_stats.h"
#include "core/machine/jit/backend.h"
#include "core/machine/jit/unit_builder.h"
#include "core/platform/executable_memory.h"

namespace dotwire::jit {

// What the compiler makes of the code at one address, for a person to look at.
struct Translation {
    struct Source {
        u16 address;
        int instructions;
        int cycles;
    };

    std::vector<Source> blocks;
    std::vector<u8> host_code;
};

// The compiled code of one ROM on one model, with one set of traps. It decides when code is compiled, and
// only ever grows, so consoles on any threads can run it at once. When it is full it retires, and they move
// to a new one.
class CodeCache {
public:
    // Null on a CPU with no backend, or where executable memory is denied. One that counts the runs of
    // its blocks is for a single console.
    static std::shared_ptr<CodeCache> create(Runtime& runtime, const JitOptions& options, bool counts_runs);

    bool suits(const Board& board, const JitOptions& options) const;
    bool can_be_shared() const { return memory_->runs_while_written(); }
    bool retired() const { return retired_.load(std::memory_order_relaxed); }
    const u8* code() const { return memory_->start(); }
    const BlockTable& table() const { return table_; }

    // For an address whose entry is absent or has missed: the right entry, or zero to interpret.
    u32 find_or_compile(Runtime& runtime, u16 address);
    Exit enter(Runtime& runtime, u32 entry, i64 left) const { return enter_(runtime, entry, left); }

    // Keeps nothing of it. The translation has no blocks where code is always interpreted.
    Translation translate(Runtime& runtime, u16 address);
    // Adds to the counts, and replaces the rest.
    void report(EngineStats& stats) const;

private:
    CodeCache(Runtime& runtime, const JitOptions& options, bool counts_runs);
    u32 compile(Runtime& runtime, const CodePage& page, u16 address);

    // Held so that no other ROM can come to lie at the same host address.
    SharedRom rom_;
    const ModelTraits& model_;
    std::shared_ptr<const AddressSet> traps_;
    JitOptions options_;
    bool counts_runs_;
    BlockTable table_;
    Backend::Enter enter_ = nullptr;
    std::atomic<bool> retired_ = false;

    // Whoever compiles holds this, for all that follows. Nobody waits for it: the others interpret.
    std::mutex compiling_;
    UnitBuilder builder_;
    std::unique_ptr<Backend> backend_;
    std::unique_ptr<ExecutableMemory> memory_;
    std::atomic<u32> used_ = 0;
};

}  // namespace dotwire::jit
