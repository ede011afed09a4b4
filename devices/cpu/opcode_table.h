#pragma once

#include <array>
#include <bit>
#include <string_view>

#include "devices/types.h"

namespace dotwire {

inline constexpr u8 prefix_opcode = 0xCB;
inline constexpr u8 stop_opcode = 0x10;

// What an opcode does to time and memory, for code that has to know without running it. What it computes
// is in instructions.h, and a test holds the two together.
struct Opcode {
    // Where the CPU goes on. Halt, Stop and Illegal leave that to its driver.
    enum class Flow : u8 { Next, Jump, Call, Return, Halt, Stop, Illegal };
    // Where its data is. HighC and HighByte are in the page at FF00; TwoAtWord and Stack are two bytes.
    enum class Data : u8 { None, Bc, De, Hl, HighC, HighByte, Word, TwoAtWord, Stack };

    constexpr Opcode() = default;
    // A letter for each machine cycle: f fetches a byte of the instruction, r reads, w writes and i is
    // idle. A branch that is not taken ends at the bar.
    constexpr explicit Opcode(std::string_view letters, Data where = Data::None, Flow then = Flow::Next)
        : data(where), flow(then) {
        for (const char letter : letters) {
            if (letter == '|') {
                cycles_if_not_taken = cycles;
                continue;
            }
            length += letter == 'f' ? 1 : 0;
            reads |= letter == 'r' ? 1U << cycles : 0;
            writes |= letter == 'w' ? 1U << cycles : 0;
            ++cycles;
        }
    }

    constexpr bool branches() const { return flow >= Flow::Jump && flow <= Flow::Return; }
    constexpr bool conditional() const { return cycles_if_not_taken != 0; }
    // The opcode's own fetch is cycle 0.
    constexpr int last_access_cycle() const { return std::bit_width(static_cast<u8>(reads | writes)) - 1; }

    // The bytes that it fetches. Those do not include the one that STOP may skip.
    u8 length = 0;
    u8 cycles = 0;
    u8 cycles_if_not_taken = 0;
    // A bit for each cycle in which it does so.
    u8 reads = 0;
    u8 writes = 0;
    Data data = Data::None;
    Flow flow = Flow::Next;
};

// The row of the prefix is that of an operation on a register.
extern const std::array<Opcode, 256> opcodes;
// By the byte after the prefix. They count the prefix too.
extern const std::array<Opcode, 256> prefixed_opcodes;

}  // namespace dotwire
