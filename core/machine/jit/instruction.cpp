// Opcodes are read as the bit fields xxyyyzzz, as in devices/cpu/instructions.h.

#include "core/machine/jit/instruction.h"

namespace dotwire::jit {
namespace {

constexpr Place place(int code) {
    return static_cast<Place>(code);
}

class Decoder {
public:
    Decoder(u16 address, std::span<const u8, longest_instruction> bytes) : bytes_(bytes) {
        in_.address = address;
    }

    Instruction decode() {
        const u8 opcode = bytes_[0];
        const int y = (opcode >> 3) & 7;
        const int z = opcode & 7;
        if (opcode == 0x76) {
            in_.op = Op::Halt;
        } else if (opcode == 0x40) {  // the software breakpoint
            in_.op = Op::Interpreted;
        } else if (opcode < 0x40) {
            first_quarter(y, z);
        } else if (opcode < 0x80) {
            move(place(y), place(z));
        } else if (opcode < 0xC0) {
            arithmetic(y, place(z));
        } else {
            last_quarter(opcode, y, z);
        }
        in_.cycles += (is_memory(in_.source) ? 1 : 0) + (is_memory(in_.target) ? 1 : 0);
        return in_;
    }

private:
    u8 fetch() {
        ++in_.cycles;
        return bytes_[in_.length++];
    }

    u16 fetch_word() {
        const u8 low = fetch();
        return make_word(fetch(), low);
    }

    void set(Op op, int extra_cycles, u8 flags_written = 0) {
        in_.op = op;
        in_.cycles += extra_cycles;
        in_.flags_written = flags_written;
    }

    void on_pair(Op op, int code, int extra_cycles, u8 flags_written = 0) {
        set(op, extra_cycles, flags_written);
        in_.pair = static_cast<Pair>(code);
    }

    void move(Place target, Place source) {
        in_.op = Op::Move;
        in_.target = target;
        in_.source = source;
    }

    void move_accumulator(bool loads, Place other) { loads ? move(Place::A, other) : move(other, Place::A); }

    void modify(Op op, Place operand, u8 flags_written, int variant = 0) {
        set(op, 0, flags_written);
        in_.target = in_.source = operand;
        in_.variant = variant;
    }

    void arithmetic(int code, Place source) {
        using enum alu::Operation;
        set(Op::Arithmetic, 0, flags::all);
        in_.variant = code;
        in_.source = source;
        in_.target = in_.operation() == Cp ? Place::None : Place::A;
        in_.flags_read = in_.operation() == Adc || in_.operation() == Sbc ? flags::carry : 0;
    }

    void shift(Op op, int code, Place operand) {
        const auto kind = static_cast<alu::Shift>(code);
        modify(op, operand, flags::all, code);
        in_.flags_read = kind == alu::Shift::Rl || kind == alu::Shift::Rr ? flags::carry : 0;
    }

    void branch(Op op, u16 target, int taken_cycles, bool conditional, int condition) {
        set(op, taken_cycles);
        in_.value = target;
        if (conditional) {
            in_.condition = static_cast<Condition>(condition % 4);
            in_.cycles_saved = taken_cycles;
            in_.flags_read = *in_.condition <= Condition::Zero ? flags::zero : flags::carry;
        }
    }

    void first_quarter(int y, int z) {
        const bool even = y % 2 == 0;
        if (z == 0 && y == 1) {  // ld [nn], sp
            fetch_word();
            set(Op::Interpreted, 2);
        } else if (z == 0 && y < 3) {
            in_.op = y == 0 ? Op::Nop : Op::Interpreted;
        } else if (z == 0) {
            const auto offset = static_cast<i8>(fetch());
            branch(Op::Jump, in_.next() + offset, 1, y != 3, y);
        } else if (z == 1 && even) {
            on_pair(Op::LoadPair, y / 2, 0);
            in_.value = fetch_word();
        } else if (z == 1) {
            on_pair(Op::AddPair, y / 2, 1, flags::carry | flags::decimal);
        } else if (z == 2) {
            move_accumulator(!even, y < 2 ? Place::AtBc : y < 4 ? Place::AtDe : Place::AtHl);
            in_.step = y < 4 ? 0 : y < 6 ? 1 : -1;
        } else if (z == 3) {
            on_pair(Op::StepPair, y / 2, 1);
            in_.step = even ? 1 : -1;
        } else if (z < 6) {
            modify(z == 4 ? Op::Increment : Op::Decrement, place(y), flags::zero | flags::decimal);
        } else if (z == 6) {
            move(place(y), Place::Constant);
            in_.value = fetch();
        } else {
            adjust_accumulator(y);
        }
    }

    void adjust_accumulator(int y) {
        if (y < 4) {
            shift(Op::RotateA, y, Place::A);
        } else if (y == 4) {  // daa
            in_.op = Op::Interpreted;
        } else if (y == 5) {
            modify(Op::Complement, Place::A, flags::decimal);
        } else {
            set(y == 6 ? Op::SetCarry : Op::FlipCarry, 0, flags::carry | flags::decimal);
            in_.flags_read = y == 6 ? 0 : flags::carry;
        }
    }

    void last_quarter(u8 opcode, int y, int z) {
        if (opcode == 0xCB) {
            prefixed(fetch());
        } else if (z == 0 && y < 4) {
            ++in_.cycles;
            branch(Op::Return, 0, 3, true, y);
        } else if ((z == 2 && y < 4) || opcode == 0xC3) {
            branch(Op::Jump, fetch_word(), 1, z == 2, y);
        } else if ((z == 4 && y < 4) || opcode == 0xCD) {
            branch(Op::Call, fetch_word(), 3, z == 4, y);
        } else if (z == 7) {  // rst
            branch(Op::Call, y * 8, 3, false, 0);
        } else if (z == 6) {
            arithmetic(y, Place::Constant);
            in_.value = fetch();
        } else if (z == 1 && y % 2 == 0) {
            on_pair(Op::Pop, y / 2, 2, opcode == 0xF1 ? flags::all : 0);
        } else if (z == 5 && y % 2 == 0) {
            on_pair(Op::Push, y / 2, 3);
            in_.flags_read = opcode == 0xF5 ? flags::all : 0;
        } else {
            irregular(opcode);
        }
    }

    void irregular(u8 opcode) {
        const bool loads = opcode >= 0xF0;
        switch (opcode) {
        case 0xE0:
        case 0xF0:
        case 0xEA:
        case 0xFA:
            move_accumulator(loads, Place::AtConstant);
            in_.value = opcode % 16 == 0 ? make_word(0xFF, fetch()) : fetch_word();
            break;
        case 0xE2:
        case 0xF2: move_accumulator(loads, Place::AtHighC); break;
        case 0xE8:
        case 0xF8:
            on_pair(Op::OffsetSp, static_cast<int>(loads ? Pair::HL : Pair::SP), loads ? 1 : 2, flags::all);
            in_.value = fetch();
            break;
        case 0xC9: set(Op::Return, 3); break;
        case 0xD9: set(Op::ReturnFromInterrupt, 3); break;
        case 0xE9: set(Op::JumpToHl, 0); break;
        case 0xF9: set(Op::LoadSp, 1); break;
        case 0xF3: set(Op::DisableInterrupts, 0); break;
        case 0xFB: set(Op::EnableInterrupts, 0); break;
        default: set(Op::Interpreted, 0); break;
        }
    }

    void prefixed(u8 opcode) {
        const int y = (opcode >> 3) & 7;
        const Place operand = place(opcode & 7);
        if (opcode < 0x40) {
            shift(Op::Shift, y, operand);
        } else if (opcode < 0x80) {
            modify(Op::TestBit, operand, flags::zero | flags::decimal, y);
            in_.target = Place::None;
        } else {
            modify(opcode < 0xC0 ? Op::ResetBit : Op::SetBit, operand, 0, y);
        }
    }

    std::span<const u8, longest_instruction> bytes_;
    Instruction in_;
};

}  // namespace

Instruction decode(u16 address, std::span<const u8, longest_instruction> bytes) {
    return Decoder(address, bytes).decode();
}

}  // namespace dotwire::jit
