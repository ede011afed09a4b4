#include "core/machine/jit/x64/arithmetic_emitter.h"

namespace dotwire::jit {

using namespace Xbyak::util;

// Neither of these two changes the host's flags.
void ArithmeticEmitter::keep_host_flags(const Instruction& in, u8 which, bool subtracted) {
    at_.flags_in_host = which;
    const u8 needed = which & in.flags_needed;
    if ((needed & flags::zero) != 0) {
        as_.setz(r8b);
    }
    if ((needed & flags::carry) != 0) {
        as_.setc(r9b);
    }
    if ((needed & flags::decimal) != 0) {
        as_.lahf();
        as_.lea(r10d, ptr[rax - (subtracted ? added_bit : 0)]);
    }
}

// `value` has the layout of F.
void ArithmeticEmitter::set_flags(const Instruction& in, u8 which, u8 value) {
    const u8 needed = which & in.flags_needed;
    if ((needed & flags::zero) != 0) {
        as_.mov(r8d, (value & flag::zero) != 0 ? 1 : 0);
    }
    if ((needed & flags::carry) != 0) {
        as_.mov(r9d, (value & flag::carry) != 0 ? 1 : 0);
    }
    if ((needed & flags::decimal) != 0) {
        as_.mov(r10d, ((value & flag::subtract) != 0 ? 0 : added_bit) |
                          ((value & flag::half_carry) != 0 ? half_carry_bit : 0));
    }
}

template <class Source>
void ArithmeticEmitter::accumulate(const Instruction& in, const Source& source) {
    using enum alu::Operation;
    const alu::Operation operation = in.operation();
    if (in.flags_read != 0) {
        as_.bt(r9d, 0);
    }
    switch (operation) {
    case Add: as_.add(al, source); break;
    case Adc: as_.adc(al, source); break;
    case Sub: as_.sub(al, source); break;
    case Sbc: as_.sbb(al, source); break;
    case And: as_.and_(al, source); break;
    case Xor: as_.xor_(al, source); break;
    case Or: as_.or_(al, source); break;
    case Cp: as_.cmp(al, source); break;
    }
    if (operation == And || operation == Xor || operation == Or) {
        keep_host_flags(in, flags::zero);
        set_flags(in, flags::carry | flags::decimal, operation == And ? flag::half_carry : 0);
    } else {
        keep_host_flags(in, flags::all, operation >= Sub);
    }
}

void ArithmeticEmitter::shift(const Instruction& in, const Xbyak::Operand& operand) {
    using enum alu::Shift;
    const auto kind = static_cast<alu::Shift>(in.variant);
    if (in.flags_read != 0) {
        as_.bt(r9d, 0);
    }
    switch (kind) {
    case Rlc: as_.rol(operand, 1); break;
    case Rrc: as_.ror(operand, 1); break;
    case Rl: as_.rcl(operand, 1); break;
    case Rr: as_.rcr(operand, 1); break;
    case Sla: as_.shl(operand, 1); break;
    case Sra: as_.sar(operand, 1); break;
    case Swap: as_.rol(operand, 4); break;
    case Srl: as_.shr(operand, 1); break;
    }
    const u8 cleared =
        flags::decimal | (kind == Swap ? flags::carry : 0) | (in.op == Op::RotateA ? flags::zero : 0);
    set_flags(in, cleared, 0);
    // The host's rotations leave its zero flag alone.
    const bool rotates = kind <= Rr || kind == Swap;
    keep_host_flags(in, (rotates ? flags::carry : flags::carry | flags::zero) & ~cleared);
    if (rotates && (in.flags_needed & ~cleared & flags::zero) != 0) {
        as_.cmp(operand, 0);
        keep_host_flags(in, flags::zero);
    }
}

void ArithmeticEmitter::operate(const Instruction& in, const Xbyak::Operand& operand) {
    const u8 mask = 1U << in.variant;
    switch (in.op) {
    case Op::Arithmetic: accumulate(in, operand); break;
    case Op::Increment:
    case Op::Decrement:
        in.op == Op::Increment ? as_.inc(operand) : as_.dec(operand);
        keep_host_flags(in, flags::zero | flags::decimal, in.op == Op::Decrement);
        break;
    case Op::TestBit:
        as_.test(operand, mask);
        keep_host_flags(in, flags::zero);
        set_flags(in, flags::decimal, flag::half_carry);
        break;
    case Op::ResetBit: as_.and_(operand, static_cast<u8>(~mask)); break;
    case Op::SetBit: as_.or_(operand, mask); break;
    case Op::Complement:
        as_.not_(operand);
        set_flags(in, flags::decimal, flag::subtract | flag::half_carry);
        break;
    default: shift(in, operand); break;
    }
}

void ArithmeticEmitter::emit_byte_operation(const Instruction& in) {
    if (in.op == Op::SetCarry) {
        set_flags(in, flags::carry | flags::decimal, flag::carry);
    } else if (in.op == Op::FlipCarry) {
        as_.xor_(r9d, 1);
        set_flags(in, flags::decimal, 0);
    } else if (in.source == Place::Constant) {
        accumulate(in, u32{in.value});
    } else if (is_memory(in.target)) {
        memory_.load_address(in.target, 0);
        operate(in, memory_.pointer_for(in, &as_.board().pages.writable, 1));
    } else if (is_memory(in.source)) {
        operate(in, memory_.byte_to_read(in));
    } else {
        operate(in, host(in.source));
    }
}

void ArithmeticEmitter::emit_word_operation(const Instruction& in) {
    const Xbyak::Reg32& pair = host(in.pair);
    if (in.op == Op::LoadPair) {
        as_.mov(pair, in.value);
    } else if (in.op == Op::StepPair) {
        memory_.touch_bus(in, in.pair);
        as_.step_pair(in.pair, in.step);
    } else if (in.op == Op::LoadSp) {
        memory_.touch_bus(in, Pair::HL);
        as_.mov(r12d, edx);
    } else if (in.op == Op::OffsetSp) {
        // The flags come from the low byte alone.
        if (in.flags_needed != 0) {
            as_.mov(esi, r12d);
            as_.add(sil, in.value);
            keep_host_flags(in, flags::carry | flags::decimal);
            set_flags(in, flags::zero, 0);
            at_.flags_in_host = 0;
        }
        as_.lea(esi, ptr[r12 + static_cast<i8>(in.value)]);
        as_.movzx(pair, si);
    } else if ((in.flags_needed & flags::decimal) == 0) {
        as_.add(dx, pair.cvt16());
        keep_host_flags(in, flags::carry);
    } else {
        // Bit 12 of (left ^ right ^ sum) is the carry into it, and that is where H is kept.
        as_.mov(r10d, edx);
        as_.xor_(r10d, pair);
        as_.add(dx, pair.cvt16());
        keep_host_flags(in, flags::carry);
        as_.xor_(r10d, edx);
        as_.or_(r10d, added_bit);
        at_.flags_in_host = 0;
    }
}

}  // namespace dotwire::jit
