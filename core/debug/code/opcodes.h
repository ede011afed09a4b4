#pragma once

#include <array>
#include <string>
#include <vector>

#include "devices/cpu/opcode_table.h"

namespace dotwire::debug {

enum class InstructionKind : u8 { Load, Arithmetic, Bits, Stack, Jump, Call, Return, Control, Illegal };

// How an opcode is written, in the syntax of RGBDS. In an operand a capital stands for the bytes that
// follow the opcode: B for a byte, W for a word, H for an address from FF00 on, R for the target of a
// relative jump, and S for a byte with a sign.
struct Form {
    std::string mnemonic;
    std::vector<std::string> operands{};
};

Form form_of(u8 opcode);
Form prefixed_form_of(u8 opcode);

// As a listing shows it, where STOP has the byte that it skips.
struct OpcodeFacts {
    u8 length;
    InstructionKind kind;
};
const OpcodeFacts& facts_of(u8 opcode);

}  // namespace dotwire::debug
