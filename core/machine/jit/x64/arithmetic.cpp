// Arithmetic and its flags. The host's zero, carry and half carry mean what the guest's do.

#include "core/machine/jit/x64/translator.h"

namespace dotwire::jit {

// Neither of these two changes the host's flags.
void Translator::keep_host_flags(const Instruction& in, u8 which, bool subtracted) {
    flags_in_host_ = which;
    const u8 needed = which & in.flags_needed;
    if ((needed & flags::zero) != 0) {
        setz(r8b);
    }
    if ((needed & flags::carry) != 0) {
        setc(r9b);
    }
    if ((needed & flags::decimal) != 0) {
        lahf();
        lea(r10d, ptr[rax - (subtracted ? added_bit : 0)]);
    }
}

// `value` has the layout of F.
void Translator::set_flags(const Instruction& in, u8 which, u8 value) {
    const u8 needed = which & in.flags_needed;
    if ((needed & flags::zero) != 0) {
        mov(r8d, (value & flag::zero) != 0 ? 1 : 0);
    }
    if ((needed & flags::carry) != 0) {
        mov(r9d, (value & flag::carry) != 0 ? 1 : 0);
    }
    if ((needed & flags::decimal) != 0) {
        mov(r10d, ((value & flag::subtract) != 0 ? 0 : added_bit) |
                      ((value & flag::half_carry) != 0 ? half_carry_bit : 0));
    }
}

template <class Source>
void Translator::accumulate(const Instruction& in, const Source& source) {
    using enum alu::Operation;
    const alu::Operation operation = in.operation();
    if (in.flags_read != 0) {
        bt(r9d, 0);
    }
    switch (operation) {
    case Add: add(al, source); break;
    case Adc: adc(al, source); break;
    case Sub: sub(al, source); break;
    case Sbc: sbb(al, source); break;
    case And: and_(al, source); break;
    case Xor: xor_(al, source); break;
    case Or: or_(al, source); break;
    case Cp: cmp(al, source); break;
    }
    if (operation == And || operation == Xor || operation == Or) {
        keep_host_flags(in, flags::zero);
        set_flags(in, flags::carry | flags::decimal, operation == And ? flag::half_carry : 0);
    } else {
        keep_host_flags(in, flags::all, operation >= Sub);
    }
}

void Translator::shift(const Instruction& in, const Xbyak::Operand& operand) {
    using enum alu::Shift;
    const auto kind = static_cast<alu::Shift>(in.variant);
    if (in.flags_read != 0) {
        bt(r9d, 0);
    }
    switch (kind) {
    case Rlc: rol(operand, 1); break;
    case Rrc: ror(operand, 1); break;
    case Rl: rcl(operand, 1); break;
    case Rr: rcr(operand, 1); break;
    case Sla: shl(operand, 1); break;
    case Sra: sar(operand, 1); break;
    case Swap: rol(operand, 4); break;
    case Srl: shr(operand, 1); break;
    }
    const u8 cleared =
        flags::decimal | (kind == Swap ? flags::carry : 0) | (in.op == Op::RotateA ? flags::zero : 0);
    set_flags(in, cleared, 0);
    // The host's rotations leave its zero flag alone.
    const bool rotates = kind <= Rr || kind == Swap;
    keep_host_flags(in, (rotates ? flags::carry : flags::carry | flags::zero) & ~cleared);
    if (rotates && (in.flags_needed & ~cleared & flags::zero) != 0) {
        cmp(operand, 0);
        keep_host_flags(in, flags::zero);
    }
}

void Translator::operate(const Instruction& in, const Xbyak::Operand& operand) {
    const u8 mask = 1U << in.variant;
    switch (in.op) {
    case Op::Arithmetic: accumulate(in, operand); break;
    case Op::Increment:
    case Op::Decrement:
        in.op == Op::Increment ? inc(operand) : dec(operand);
        keep_host_flags(in, flags::zero | flags::decimal, in.op == Op::Decrement);
        break;
    case Op::TestBit:
        test(operand, mask);
        keep_host_flags(in, flags::zero);
        set_flags(in, flags::decimal, flag::half_carry);
        break;
    case Op::ResetBit: and_(operand, static_cast<u8>(~mask)); break;
    case Op::SetBit: or_(operand, mask); break;
    case Op::Complement:
        not_(operand);
        set_flags(in, flags::decimal, flag::subtract | flag::half_carry);
        break;
    default: shift(in, operand); break;
    }
}

void Translator::emit_byte_operation(const Instruction& in) {
    if (in.op == Op::SetCarry) {
        set_flags(in, flags::carry | flags::decimal, flag::carry);
    } else if (in.op == Op::FlipCarry) {
        xor_(r9d, 1);
        set_flags(in, flags::decimal, 0);
    } else if (in.source == Place::Constant) {
        accumulate(in, u32{in.value});
    } else if (is_memory(in.target)) {
        load_address(in.target, 0);
        operate(in, pointer_for(in, &board_.pages.writable, 1));
    } else if (is_memory(in.source)) {
        operate(in, byte_to_read(in));
    } else {
        operate(in, host(in.source));
    }
}

void Translator::emit_word_operation(const Instruction& in) {
    const Xbyak::Reg32& pair = host(in.pair);
    if (in.op == Op::LoadPair) {
        mov(pair, in.value);
    } else if (in.op == Op::StepPair) {
        touch_bus(in, in.pair);
        step_pair(in.pair, in.step);
    } else if (in.op == Op::LoadSp) {
        touch_bus(in, Pair::HL);
        mov(r12d, edx);
    } else if (in.op == Op::OffsetSp) {
        // The flags come from the low byte alone.
        if (in.flags_needed != 0) {
            mov(esi, r12d);
            add(sil, in.value);
            keep_host_flags(in, flags::carry | flags::decimal);
            set_flags(in, flags::zero, 0);
            flags_in_host_ = 0;
        }
        lea(esi, ptr[r12 + static_cast<i8>(in.value)]);
        movzx(pair, si);
    } else if ((in.flags_needed & flags::decimal) == 0) {
        add(dx, pair.cvt16());
        keep_host_flags(in, flags::carry);
    } else {
        // Bit 12 of (left ^ right ^ sum) is the carry into it, and that is where H is kept.
        mov(r10d, edx);
        xor_(r10d, pair);
        add(dx, pair.cvt16());
        keep_host_flags(in, flags::carry);
        xor_(r10d, edx);
        or_(r10d, added_bit);
        flags_in_host_ = 0;
    }
}

}  // namespace dotwire::jit
