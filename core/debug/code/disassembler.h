#pragma once

#include "core/debug/code/opcodes.h"
#include "core/debug/location.h"

namespace dotwire {
class Board;
}

namespace dotwire::debug {

class Symbols;

struct Instruction {
    Location location;
    std::array<u8, 3> bytes{};
    int length = 1;
    InstructionKind kind = InstructionKind::Illegal;
    // Such as "call Main". The assembler makes the same bytes of it.
    std::string text;
    // The label of its address, if there is one.
    std::string label;

    // "CD 50 01"
    std::string bytes_text() const;
};

// With a board, an operand takes its name from the bank that is mapped.
Instruction disassemble(Location location, const std::array<u8, 3>& bytes, const Symbols& symbols,
                        Board* board = nullptr);

// `count` instructions, of which up to `before` come before `location`. Those are a guess, since
// nothing marks where an instruction begins.
std::vector<Instruction> disassemble_around(Board& board, const Symbols& symbols, Location location,
                                            int before, int count);

}  // namespace dotwire::debug
