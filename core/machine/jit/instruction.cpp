// Opcodes are read as the bit fields xxyyyzzz, as in devices/cpu/instructions.h.

#include "core/machine/jit/instruction.h"

#include "devices/cpu/opcode_table.h"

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
        const Opcode& row = opcode == prefix_opcode ? prefixed_opcodes[byte()] : opcodes[opcode];
        in_.length = row.length;
        in_.cycles = row.cycles;
        if (row.branches()) {
            branch(row, opcode, y);
        } else if (row.flow == Opcode::Flow::Halt) {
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
        return in_;
    }

private:
    u8 byte() const { return bytes_[1]; }
    u16 word() const { return make_word(bytes_[2], bytes_[1]); }

    void set(Op op, u8 flags_written) {
        in_.op = op;
        in_.flags_written = flags_written;
    }

    void on_pair(Op op, int code, u8 flags_written = 0) {
        set(op, flags_written);
        in_.pair = static_cast<Pair>(code);
    }

    void move(Place target, Place source) {
        in_.op = Op::Move;
        in_.target = target;
        in_.source = source;
    }

    void move_accumulator(bool loads, Place other) { loads ? move(Place::A, other) : move(other, Place::A); }

    void modify(Op op, Place operand, u8 flags_written, int variant = 0) {
        set(op, flags_written);
        in_.target = in_.source = operand;
        in_.variant = variant;
    }

    void arithmetic(int code, Place source) {
        using enum alu::Operation;
        set(Op::Arithmetic, flags::all);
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

    void branch(const Opcode& row, u8 opcode, int y) {
        if (row.flow == Opcode::Flow::Return) {
            in_.op = opcode == 0xD9 ? Op::ReturnFromInterrupt : Op::Return;
        } else if (row.flow == Opcode::Flow::Call) {
            in_.op = Op::Call;
            in_.value = row.length == 1 ? y * 8 : word();
        } else if (row.length == 1) {
            in_.op = Op::JumpToHl;
        } else {
            in_.op = Op::Jump;
            in_.value = row.length == 2 ? in_.next() + static_cast<i8>(byte()) : word();
        }
        if (row.conditional()) {
            in_.condition = static_cast<Condition>(y % 4);
            in_.cycles_saved = row.cycles - row.cycles_if_not_taken;
            in_.flags_read = *in_.condition <= Condition::Zero ? flags::zero : flags::carry;
        }
    }

    void first_quarter(int y, int z) {
        const bool even = y % 2 == 0;
        if (z == 0) {  // nop; ld [nn], sp; stop
            in_.op = y == 0 ? Op::Nop : Op::Interpreted;
        } else if (z == 1 && even) {
            on_pair(Op::LoadPair, y / 2);
            in_.value = word();
        } else if (z == 1) {
            on_pair(Op::AddPair, y / 2, flags::carry | flags::decimal);
        } else if (z == 2) {
            move_accumulator(!even, y < 2 ? Place::AtBc : y < 4 ? Place::AtDe : Place::AtHl);
            in_.step = y < 4 ? 0 : y < 6 ? 1 : -1;
        } else if (z == 3) {
            on_pair(Op::StepPair, y / 2);
            in_.step = even ? 1 : -1;
        } else if (z < 6) {
            modify(z == 4 ? Op::Increment : Op::Decrement, place(y), flags::zero | flags::decimal);
        } else if (z == 6) {
            move(place(y), Place::Constant);
            in_.value = byte();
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
            set(y == 6 ? Op::SetCarry : Op::FlipCarry, flags::carry | flags::decimal);
            in_.flags_read = y == 6 ? 0 : flags::carry;
        }
    }

    void last_quarter(u8 opcode, int y, int z) {
        if (opcode == prefix_opcode) {
            prefixed(byte());
        } else if (z == 6) {
            arithmetic(y, Place::Constant);
            in_.value = byte();
        } else if (z == 1 && y % 2 == 0) {
            on_pair(Op::Pop, y / 2, opcode == 0xF1 ? flags::all : 0);
        } else if (z == 5 && y % 2 == 0) {
            on_pair(Op::Push, y / 2);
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
            in_.value = opcode % 16 == 0 ? make_word(0xFF, byte()) : word();
            break;
        case 0xE2:
        case 0xF2: move_accumulator(loads, Place::AtHighC); break;
        case 0xE8:
        case 0xF8:
            on_pair(Op::OffsetSp, static_cast<int>(loads ? Pair::HL : Pair::SP), flags::all);
            in_.value = byte();
            break;
        case 0xF9: in_.op = Op::LoadSp; break;
        case 0xF3: in_.op = Op::DisableInterrupts; break;
        case 0xFB: in_.op = Op::EnableInterrupts; break;
        default: in_.op = Op::Interpreted; break;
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
