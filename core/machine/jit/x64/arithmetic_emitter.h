#pragma once

#include "core/machine/jit/x64/memory_emitter.h"

namespace dotwire::jit {

// Arithmetic and its flags. The host's zero, carry and half carry mean what the guest's do.
class ArithmeticEmitter {
public:
    ArithmeticEmitter(GuestAssembler& as, MemoryEmitter& memory, Cursor& at)
        : as_(as), memory_(memory), at_(at) {}

    void emit_byte_operation(const Instruction& in);
    void emit_word_operation(const Instruction& in);

private:
    void operate(const Instruction& in, const Xbyak::Operand& operand);
    template <class Source>
    void accumulate(const Instruction& in, const Source& source);
    void shift(const Instruction& in, const Xbyak::Operand& operand);
    void keep_host_flags(const Instruction& in, u8 which, bool subtracted = false);
    void set_flags(const Instruction& in, u8 which, u8 value);

    GuestAssembler& as_;
    MemoryEmitter& memory_;
    Cursor& at_;
};

}  // namespace dotwire::jit
