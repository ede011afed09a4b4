#pragma once

#include <array>
#include <string>
#include <vector>

#include "devices/types.h"

namespace dotwire::debug {

enum class InstructionKind : u8 { Load, Arithmetic, Bits, Stack, Jump, Call, Return, Control, Illegal };

inline constexpr u8 prefix_opcode = 0xCB;
inline constexpr u8 stop_opcode = 0x10;

// How an opcode is written, in the syntax of RGBDS. In an operand a capital stands for the bytes that
// follow the opcode: B for a byte, W for a word, H for an address from FF00 on, R for the target of a
// relative jump, and S for a byte with a sign.
struct Form {
    std::string mnemonic;
    std::vector<std::string> operands{};
};

Form form_of(u8 opcode);
Form prefixed_form_of(u8 opcode);

struct OpcodeFacts {
    u8 length;
    InstructionKind kind;
};
const OpcodeFacts& facts_of(u8 opcode);

}  // namespace dotwire::debug
