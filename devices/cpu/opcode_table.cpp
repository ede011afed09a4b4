// Opcodes are read as the bit fields xxyyyzzz, as in instructions.h.

#include "devices/cpu/opcode_table.h"

namespace dotwire {
namespace {

using Data = Opcode::Data;
using Flow = Opcode::Flow;

// The operand that stands for [hl].
constexpr int at_hl = 6;

constexpr Opcode first_quarter(int y, int z) {
    const bool even = y % 2 == 0;
    switch (z) {
    case 0:
        if (y >= 3) {
            return Opcode(y == 3 ? "ffi" : "ff|i", Data::None, Flow::Jump);  // jr
        }
        return y == 1 ? Opcode("fffww", Data::TwoAtWord)  // ld [nn], sp
                      : Opcode("f", Data::None, y == 2 ? Flow::Stop : Flow::Next);
    case 1: return Opcode(even ? "fff" : "fi");  // ld rr, nn; add hl, rr
    case 2: return Opcode(even ? "fw" : "fr", y < 2 ? Data::Bc : y < 4 ? Data::De : Data::Hl);
    case 3: return Opcode("fi");  // inc rr; dec rr
    case 4:
    case 5: return y == at_hl ? Opcode("frw", Data::Hl) : Opcode("f");   // inc; dec
    case 6: return y == at_hl ? Opcode("ffw", Data::Hl) : Opcode("ff");  // ld r, n
    default: return Opcode("f");
    }
}

constexpr Opcode irregular(int opcode) {
    switch (opcode) {
    case 0xC3: return Opcode("fffi", Data::None, Flow::Jump);
    case 0xE9: return Opcode("f", Data::None, Flow::Jump);
    case 0xCD: return Opcode("fffiww", Data::Stack, Flow::Call);
    case 0xC9:
    case 0xD9: return Opcode("frri", Data::Stack, Flow::Return);
    case 0xE0: return Opcode("ffw", Data::HighByte);
    case 0xF0: return Opcode("ffr", Data::HighByte);
    case 0xE2: return Opcode("fw", Data::HighC);
    case 0xF2: return Opcode("fr", Data::HighC);
    case 0xEA: return Opcode("fffw", Data::Word);
    case 0xFA: return Opcode("fffr", Data::Word);
    case 0xE8: return Opcode("ffii");  // add sp, e
    case 0xF8: return Opcode("ffi");   // ld hl, sp+e
    case 0xF9: return Opcode("fi");    // ld sp, hl
    case 0xF3:
    case 0xFB: return Opcode("f");  // di; ei
    case prefix_opcode: return Opcode("ff");
    default: return Opcode("f", Data::None, Flow::Illegal);
    }
}

constexpr Opcode last_quarter(int opcode, int y, int z) {
    if (y < 4 && z == 0) {
        return Opcode("fi|rri", Data::Stack, Flow::Return);
    }
    if (y < 4 && z == 2) {
        return Opcode("fff|i", Data::None, Flow::Jump);
    }
    if (y < 4 && z == 4) {
        return Opcode("fff|iww", Data::Stack, Flow::Call);
    }
    if (y % 2 == 0 && (z == 1 || z == 5)) {
        return Opcode(z == 1 ? "frr" : "fiww", Data::Stack);  // pop; push
    }
    if (z == 7) {
        return Opcode("fiww", Data::Stack, Flow::Call);  // rst
    }
    return z == 6 ? Opcode("ff") : irregular(opcode);
}

constexpr Opcode plain(int opcode) {
    const int x = opcode >> 6;
    const int y = (opcode >> 3) & 7;
    const int z = opcode & 7;
    if (x == 0) {
        return first_quarter(y, z);
    }
    if (x == 3) {
        return last_quarter(opcode, y, z);
    }
    if (x == 1 && y == at_hl) {
        return z == at_hl ? Opcode("f", Data::None, Flow::Halt) : Opcode("fw", Data::Hl);
    }
    return z == at_hl ? Opcode("fr", Data::Hl) : Opcode("f");
}

constexpr Opcode prefixed(int opcode) {
    const bool only_tests = opcode >> 6 == 1;
    return opcode % 8 == at_hl ? Opcode(only_tests ? "ffr" : "ffrw", Data::Hl) : Opcode("ff");
}

constexpr std::array<Opcode, 256> table_of(Opcode (*row)(int)) {
    std::array<Opcode, 256> table{};
    for (int opcode = 0; opcode < 256; ++opcode) {
        table[opcode] = row(opcode);
    }
    return table;
}

}  // namespace

constexpr std::array<Opcode, 256> opcodes = table_of(plain);
constexpr std::array<Opcode, 256> prefixed_opcodes = table_of(prefixed);

}  // namespace dotwire
