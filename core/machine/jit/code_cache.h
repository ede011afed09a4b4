#pragma once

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

// Decides when code is compiled, and keeps it until the cache is full, when all of it goes at once.
// Nothing here may be called while compiled code is running.
class CodeCache {
public:
    CodeCache(Runtime& runtime, const JitOptions& options);

    // False on a CPU with no backend, or where executable memory is denied.
    bool usable() const { return enter_ != nullptr; }

    // For an address whose entry is absent or has missed: the right entry, or zero to interpret.
    u32 find_or_compile(u16 address);
    Exit enter(u32 entry, i64 left) const { return enter_(memory_->start(), entry, left); }

    // Drops what was compiled from another ROM than the one on the bus, as after a change of cheats.
    void follow_rom() {
        if (rom_ != board_.cartridge.shared_shown_rom()) [[unlikely]] {
            flush();
            rom_ = board_.cartridge.shared_shown_rom();
        }
    }
    // Drops all compiled code. The translation has no blocks where code is always interpreted.
    Translation recompile(u16 address);
    void count_blocks(bool count);
    void report(EngineStats& stats) const;

private:
    void compile(const CodePage& page, u16 address);
    void flush();
    std::span<const CompiledBlock> blocks() const { return {&table_.blocks[1], table_.count}; }

    Board& board_;
    BlockTable& table_;
    int warm_up_;
    UnitBuilder builder_;
    std::unique_ptr<Backend> backend_;
    std::unique_ptr<ExecutableMemory> memory_;
    Backend::Enter enter_ = nullptr;
    // Held so that no other ROM can come to lie at the same host address.
    SharedRom rom_;
    u32 preamble_size_ = 0;
    u32 used_ = 0;
    bool count_blocks_ = false;

    u64 blocks_compiled_ = 0;
    u64 flushes_ = 0;
    u64 runs_of_flushed_blocks_ = 0;
};

}  // namespace dotwire::jit
