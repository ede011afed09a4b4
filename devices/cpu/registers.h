#pragma once

#include "devices/types.h"

namespace dotwire {

namespace flag {
inline constexpr u8 zero = 0x80;
inline constexpr u8 subtract = 0x40;
inline constexpr u8 half_carry = 0x20;
inline constexpr u8 carry = 0x10;
}  // namespace flag

// The SM83's register file.
struct Registers {
    u16 bc = 0;
    u16 de = 0;
    u16 hl = 0;
    u16 sp = 0;
    u16 pc = 0;
    u8 a = 0;
    u8 f = 0;

    bool operator==(const Registers&) const = default;

    void visit(auto& field) {
        field("a", a);
        field("f", f);
        field("bc", bc);
        field("de", de);
        field("hl", hl);
        field("sp", sp);
        field("pc", pc);
    }
};

constexpr u8 high_byte(u16 word) {
    return static_cast<u8>(word >> 8);
}

constexpr u8 low_byte(u16 word) {
    return static_cast<u8>(word);
}

constexpr u16 make_word(u8 high, u8 low) {
    return static_cast<u16>(high << 8 | low);
}

}  // namespace dotwire
