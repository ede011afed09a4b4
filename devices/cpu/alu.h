#pragma once

#include "devices/cpu/registers.h"

// The arithmetic of the SM83. Each function returns its result and updates the flags in `f`.
namespace dotwire::alu {

// In the order of their encodings.
enum class Operation : u8 { Add, Adc, Sub, Sbc, And, Xor, Or, Cp };
enum class Shift : u8 { Rlc, Rrc, Rl, Rr, Sla, Sra, Swap, Srl };

constexpr u8 zero_if(unsigned result) {
    return static_cast<u8>(result) == 0 ? flag::zero : 0;
}

constexpr unsigned carry_in(u8 f) {
    return (f >> 4) & 1U;
}

// Bit n of (left ^ right ^ result) is the carry or borrow that went into bit n.
constexpr u8 carries_of(unsigned left, unsigned right, unsigned result) {
    return (((left ^ right ^ result) & 0x10) << 1) | ((result >> 4) & flag::carry);
}

template <Operation operation>
constexpr u8 apply(u8 a, u8 operand, u8& f) {
    using enum Operation;
    if constexpr (operation == Add || operation == Adc) {
        const unsigned sum = a + operand + (operation == Adc ? carry_in(f) : 0);
        f = zero_if(sum) | carries_of(a, operand, sum);
        return sum;
    } else if constexpr (operation == Sub || operation == Sbc || operation == Cp) {
        const unsigned difference = a - operand - (operation == Sbc ? carry_in(f) : 0);
        f = zero_if(difference) | flag::subtract | carries_of(a, operand, difference);
        return operation == Cp ? a : difference;
    } else if constexpr (operation == And) {
        f = zero_if(a & operand) | flag::half_carry;
        return a & operand;
    } else {
        const u8 result = operation == Xor ? a ^ operand : a | operand;
        f = zero_if(result);
        return result;
    }
}

template <Shift kind>
constexpr u8 shift(u8 value, u8& f) {
    using enum Shift;
    if constexpr (kind == Swap) {
        f = zero_if(value);
        return value << 4 | value >> 4;
    } else if constexpr (kind == Rlc || kind == Rl || kind == Sla) {
        const unsigned fill = kind == Rlc ? value >> 7 : kind == Rl ? carry_in(f) : 0;
        const u8 result = value << 1 | fill;
        f = zero_if(result) | (value >> 7) << 4;
        return result;
    } else {
        const unsigned sign = kind == Sra ? value >> 7 : 0;
        const unsigned fill = kind == Rrc ? value & 1U : kind == Rr ? carry_in(f) : sign;
        const u8 result = value >> 1 | fill << 7;
        f = zero_if(result) | (value & 1U) << 4;
        return result;
    }
}

constexpr u8 increment(u8 value, u8& f) {
    const u8 result = value + 1;
    f = (f & flag::carry) | zero_if(result) | ((value ^ result) & 0x10) << 1;
    return result;
}

constexpr u8 decrement(u8 value, u8& f) {
    const u8 result = value - 1;
    f = (f & flag::carry) | zero_if(result) | flag::subtract | ((value ^ result) & 0x10) << 1;
    return result;
}

constexpr u16 add_words(u16 left, u16 right, u8& f) {
    const unsigned sum = left + right;
    f = (f & flag::zero) | carries_of(left >> 8, right >> 8, sum >> 8);
    return sum;
}

// The flags come from the low byte alone, taken as unsigned.
constexpr u16 add_offset(u16 base, u8 offset, u8& f) {
    f = carries_of(low_byte(base), offset, low_byte(base) + offset);
    return base + static_cast<i8>(offset);
}

constexpr u8 decimal_adjust(u8 a, u8& f) {
    const bool subtracted = (f & flag::subtract) != 0;
    const bool fix_low = (f & flag::half_carry) != 0 || (!subtracted && (a & 0x0F) > 9);
    const bool fix_high = (f & flag::carry) != 0 || (!subtracted && a > 0x99);
    const int correction = (fix_low ? 0x06 : 0) + (fix_high ? 0x60 : 0);
    const u8 result = subtracted ? a - correction : a + correction;
    f = zero_if(result) | (f & flag::subtract) | (fix_high ? flag::carry : 0);
    return result;
}

}  // namespace dotwire::alu
