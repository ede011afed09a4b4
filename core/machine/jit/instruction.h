#pragma once

#include <optional>
#include <span>

#include "devices/cpu/alu.h"
#include "devices/cpu/operands.h"

namespace dotwire::jit {

enum class Op : u8 {
    Nop,
    Move,
    Arithmetic,
    Increment,
    Decrement,
    Shift,
    RotateA,
    TestBit,
    ResetBit,
    SetBit,
    Complement,
    SetCarry,
    FlipCarry,
    LoadPair,
    StepPair,
    AddPair,
    OffsetSp,
    LoadSp,
    Push,
    Pop,
    EnableInterrupts,
    DisableInterrupts,
    // Too rare to be worth translating: compiled code calls the interpreter for it.
    Interpreted,
    // These end a block.
    Jump,
    JumpToHl,
    Call,
    Return,
    ReturnFromInterrupt,
    Halt,
};

// Where a byte comes from or goes to. The first eight are in the order of their encodings.
enum class Place : u8 { B, C, D, E, H, L, AtHl, A, AtBc, AtDe, AtHighC, AtConstant, Constant, None };

constexpr bool is_register(Place place) {
    return place <= Place::A && place != Place::AtHl;
}

constexpr bool is_memory(Place place) {
    return !is_register(place) && place < Place::Constant;
}

// The pair that holds a register other than A, or the address of a place in memory.
constexpr Pair pair_of(Place place) {
    if (place <= Place::L) {
        return static_cast<Pair>(static_cast<int>(place) / 2);
    }
    return place == Place::AtHl ? Pair::HL : place == Place::AtDe ? Pair::DE : Pair::BC;
}

// Sets of flags. N and H are always written together, and count as one.
namespace flags {
inline constexpr u8 zero = 1;
inline constexpr u8 carry = 2;
inline constexpr u8 decimal = 4;
inline constexpr u8 all = zero | carry | decimal;
}  // namespace flags

struct Instruction {
    Op op = Op::Nop;
    Place target = Place::None;
    Place source = Place::None;
    Pair pair = Pair::BC;  // to Push and Pop, SP means AF
    u8 variant = 0;        // an alu::Operation, an alu::Shift or a bit's number
    i8 step = 0;           // added to `pair` by StepPair, or to HL after a Move
    std::optional<Condition> condition{};
    u16 value = 0;  // the constant, or the address that is accessed or jumped to

    u16 address = 0;
    u8 length = 1;
    u8 cycles = 1;        // with the branch taken
    u8 cycles_saved = 0;  // if it is not
    u8 flags_read = 0;
    u8 flags_written = 0;
    // Those of the written flags that something may look at.
    u8 flags_needed = flags::all;

    u16 next() const { return address + length; }
    bool ends_block() const { return op >= Op::Jump; }
    bool may_write_memory() const { return is_memory(target) || op == Op::Push || op == Op::Interpreted; }
    alu::Operation operation() const { return static_cast<alu::Operation>(variant); }
};

inline constexpr std::size_t longest_instruction = 3;

Instruction decode(u16 address, std::span<const u8, longest_instruction> bytes);

}  // namespace dotwire::jit
