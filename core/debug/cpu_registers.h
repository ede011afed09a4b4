#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "devices/cpu/cpu.h"

namespace dotwire::debug {

// A register or a flag by name: a, f, b, c, d, e, h, l, af, bc, de, hl, sp, pc, zf, nf, hf, cf or ime.
struct CpuRegister {
    enum class Word : u8 { AF, BC, DE, HL, SP, PC, IME };

    std::string_view name;
    Word word;
    int shift;
    int bits;

    // In any letter case.
    static std::optional<CpuRegister> named(std::string_view name);

    int get(const Cpu& cpu) const;
    void set(Cpu& cpu, int value) const;
};

// "AF=01B0 BC=0013 DE=00D8 HL=014D SP=FFFE Z-HC"
std::string registers_text(const Registers& registers);
// The same with PC, IME and whether it is asleep.
std::string cpu_text(const Cpu& cpu);

}  // namespace dotwire::debug
