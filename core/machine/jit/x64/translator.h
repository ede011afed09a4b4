#pragma once

#include <vector>

#include "core/machine/jit/x64/arithmetic_emitter.h"
#include "core/machine/jit/x64/branch_emitter.h"

namespace dotwire::jit {

// The backend for x86-64. It lays a unit out, puts the frame around each block, and hands each
// instruction to an emitter. An entry expects the guest's PC in edi; GuestAssembler has the other registers.
class Translator final : public Backend {
public:
    Translator(const BlockTable& table, const JitOptions& options);

    Preamble preamble(Runtime& sample) override;
    std::span<const u8> translate(Runtime& sample, Unit& unit, u32 offset, bool count_runs) override;

private:
    // More than the longest unit can take.
    static constexpr std::size_t buffer_size = Unit::most_blocks * (Unit::longest_block + 2) * 192;

    void emit_entry(Block& block);
    void emit_body(Block& block, bool count_runs);
    void emit_instruction(const Instruction& in);

    std::unique_ptr<u8[]> buffer_;
    GuestAssembler as_;
    Cursor at_;
    Routines routines_;
    MemoryEmitter memory_;
    ArithmeticEmitter arithmetic_;
    BranchEmitter branches_;
    std::vector<Edge> out_of_time_;
};

}  // namespace dotwire::jit
