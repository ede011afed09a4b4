#include "core/debug/cpu_registers.h"

#include <fmt/core.h>

#include <array>

#include "core/text/plain_text.h"

namespace dotwire::debug {
namespace {

using enum CpuRegister::Word;
using Words = std::array<u16, 7>;

// clang-format off
constexpr auto names = std::to_array<CpuRegister>({
    {"a", AF, 8, 8}, {"f", AF, 0, 8}, {"b", BC, 8, 8}, {"c", BC, 0, 8},
    {"d", DE, 8, 8}, {"e", DE, 0, 8}, {"h", HL, 8, 8}, {"l", HL, 0, 8},
    {"af", AF, 0, 16}, {"bc", BC, 0, 16}, {"de", DE, 0, 16}, {"hl", HL, 0, 16},
    {"sp", SP, 0, 16}, {"pc", PC, 0, 16},
    {"zf", AF, 7, 1}, {"nf", AF, 6, 1}, {"hf", AF, 5, 1}, {"cf", AF, 4, 1}, {"ime", IME, 0, 1},
});
// clang-format on

Words words_of(const Cpu& cpu) {
    const Registers& r = cpu.registers;
    return {make_word(r.a, r.f), r.bc, r.de, r.hl, r.sp, r.pc, cpu.ime};
}

}  // namespace

std::optional<CpuRegister> CpuRegister::named(std::string_view name) {
    const std::string wanted = lower_case(name);
    for (const CpuRegister& each : names) {
        if (each.name == wanted) {
            return each;
        }
    }
    return std::nullopt;
}

int CpuRegister::get(const Cpu& cpu) const {
    return words_of(cpu)[static_cast<std::size_t>(word)] >> shift & ((1 << bits) - 1);
}

void CpuRegister::set(Cpu& cpu, int value) const {
    Words words = words_of(cpu);
    const int mask = ((1 << bits) - 1) << shift;
    u16& target = words[static_cast<std::size_t>(word)];
    target = (target & ~mask) | (value << shift & mask);
    const auto [af, bc, de, hl, sp, pc, ime] = words;
    cpu.registers = {bc, de, hl, sp, pc, high_byte(af), static_cast<u8>(af & 0xF0)};
    cpu.ime = ime != 0;
}

std::string registers_text(const Registers& r) {
    std::string flags = "ZNHC";
    for (unsigned index = 0; index < flags.size(); ++index) {
        flags[index] = bit(r.f, 7 - index) ? flags[index] : '-';
    }
    return fmt::format("AF={:04X} BC={:04X} DE={:04X} HL={:04X} SP={:04X} {}", make_word(r.a, r.f), r.bc,
                       r.de, r.hl, r.sp, flags);
}

std::string cpu_text(const Cpu& cpu) {
    constexpr std::array modes{"", " halted", " switching speed", " stopped", " locked"};
    return fmt::format("PC={:04X} {} IME={:d}{}", cpu.registers.pc, registers_text(cpu.registers), cpu.ime,
                       modes[static_cast<std::size_t>(cpu.mode)]);
}

}  // namespace dotwire::debug
