#pragma once

#include "core/machine/jit/runtime.h"
#include "core/machine/jit/x64/assembler.h"

namespace dotwire::jit {

// In r10d, where LAHF leaves the host's half carry and a bit that is always set.
inline constexpr u32 half_carry_bit = 0x1000;
inline constexpr u32 added_bit = 0x0200;

const Xbyak::Reg8& host(Place place);
const Xbyak::Reg32& host(Pair pair);

// An assembler that knows where compiled code keeps the guest.
//
//   al        A (ah is scratch)       r8b    Z, as 0 or 1             rbp   the board
//   bx cx dx  BC, DE and HL           r9b    C, as 0 or 1             r14   the runtime
//   r12w      SP                      r10d   N and H, as above        r15   the block table's index
//   r13       cycles left             esi, edi and r11d are scratch
//
// Each half of a pair is a host register of its own, and the bits above a pair are zero.
class GuestAssembler : public Assembler {
public:
    GuestAssembler(std::span<u8> buffer, const BlockTable& blocks) : Assembler(buffer), table(blocks) {}

    void restart_at(u32 origin, Runtime& sample) {
        Assembler::restart_at(origin);
        sample_ = &sample;
    }
    // Of any one console. Code must use only the places of their fields, by these functions.
    Runtime& runtime() const { return *sample_; }
    Board& board() const { return sample_->board; }
    Xbyak::RegExp in_board(const void* field) const;
    Xbyak::RegExp in_runtime(const void* field) const;
    Xbyak::RegExp in_table(const void* field) const;

    // To the offset in esi.
    void jump_into_cache();
    void step_pair(Pair pair, int step);
    void load_registers();
    void store_registers();
    void pack_flags(const Xbyak::Reg32& f);
    void unpack_flags();

    const BlockTable& table;

private:
    Runtime* sample_ = nullptr;
};

}  // namespace dotwire::jit
