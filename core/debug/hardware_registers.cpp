#include "core/debug/hardware_registers.h"

#include <array>

#include "core/debug/words.h"

namespace dotwire::debug {
namespace {

constexpr std::string_view interrupt_lines = "4 joypad; 3 serial; 2 timer; 1 STAT; 0 vblank";
constexpr std::string_view duty = "7-6 duty 12.5%/25%/50%/75%";
constexpr std::string_view envelope = "7-4 volume; 3 envelope down/up; 2-0 pace";
constexpr std::string_view control = "6 length off/on";
constexpr std::string_view shades = "7-6 3:; 5-4 2:; 3-2 1:; 1-0 0:";
constexpr std::string_view palette_index = "7 increment; 5-0 index";

constexpr auto registers = std::to_array<HardwareRegister>({
    {0xFF00, "P1", "5 buttons selected/ignored; 4 pad selected/ignored; 3-0 lines"},
    {0xFF01, "SB"},
    {0xFF02, "SC", "7 transfer idle/running; 0 clock external/internal"},
    {0xFF04, "DIV"},
    {0xFF05, "TIMA"},
    {0xFF06, "TMA"},
    {0xFF07, "TAC", "2 timer off/on; 1-0 cycles 256/4/16/64"},
    {0xFF0F, "IF", interrupt_lines},
    {0xFF10, "NR10", "6-4 pace; 3 sweep up/down; 2-0 step"},
    {0xFF11, "NR11", duty},
    {0xFF12, "NR12", envelope},
    {0xFF13, "NR13"},
    {0xFF14, "NR14", control},
    {0xFF16, "NR21", duty},
    {0xFF17, "NR22", envelope},
    {0xFF18, "NR23"},
    {0xFF19, "NR24", control},
    {0xFF1A, "NR30", "7 DAC off/on"},
    {0xFF1B, "NR31"},
    {0xFF1C, "NR32", "6-5 volume 0%/100%/50%/25%"},
    {0xFF1D, "NR33"},
    {0xFF1E, "NR34", control},
    {0xFF20, "NR41"},
    {0xFF21, "NR42", envelope},
    {0xFF22, "NR43", "7-4 shift; 3 width 15/7; 2-0 divider"},
    {0xFF23, "NR44", control},
    {0xFF24, "NR50", "6-4 left; 2-0 right"},
    {0xFF25, "NR51", "7 L4; 6 L3; 5 L2; 4 L1; 3 R4; 2 R3; 1 R2; 0 R1"},
    {0xFF26, "NR52", "7 sound off/on; 3 noise; 2 wave; 1 pulse2; 0 pulse1"},
    {0xFF40, "LCDC",
     "7 LCD off/on; 6 window-map 9800/9C00; 5 window off/on; 4 tiles 8800/8000; 3 map 9800/9C00; "
     "2 size 8x8/8x16; 1 objects off/on; 0 background off/on"},
    {0xFF41, "STAT",
     "6 on-LYC; 5 on-scan; 4 on-vblank; 3 on-hblank; 2 LY=LYC; 1-0 mode hblank/vblank/scan/drawing"},
    {0xFF42, "SCY"},
    {0xFF43, "SCX"},
    {0xFF44, "LY"},
    {0xFF45, "LYC"},
    {0xFF46, "DMA"},
    {0xFF47, "BGP", shades},
    {0xFF48, "OBP0", shades},
    {0xFF49, "OBP1", shades},
    {0xFF4A, "WY"},
    {0xFF4B, "WX"},
    {0xFF4D, "KEY1", "7 speed normal/double; 0 armed", true},
    {0xFF4F, "VBK", "0 bank 0/1", true},
    {0xFF51, "HDMA1", "", true},
    {0xFF52, "HDMA2", "", true},
    {0xFF53, "HDMA3", "", true},
    {0xFF54, "HDMA4", "", true},
    {0xFF55, "HDMA5", "7 transfer running/idle; 6-0 length", true},
    {0xFF56, "RP", "7-6 reading off/off/off/on; 1 sensor lit/dark; 0 lamp off/on", true},
    {0xFF68, "BCPS", palette_index, true},
    {0xFF69, "BCPD", "", true},
    {0xFF6A, "OCPS", palette_index, true},
    {0xFF6B, "OCPD", "", true},
    {0xFF6C, "OPRI", "0 priority OAM/X", true},
    {0xFF70, "SVBK", "2-0 bank", true},
    {0xFF76, "PCM12", "7-4 pulse2; 3-0 pulse1", true},
    {0xFF77, "PCM34", "7-4 noise; 3-0 wave", true},
    {0xFFFF, "IE", interrupt_lines},
});

std::string spell_field(std::string_view field, u8 value) {
    const std::string_view bits = take_word(field);
    const std::string name(take_word(field));
    const int low = bits.back() - '0';
    const int number = (value & ((2 << (bits.front() - '0')) - 1)) >> low;
    if (!field.empty()) {
        for (int skipped = 0; skipped < number; ++skipped) {
            take_until(field, '/');
        }
        return name + " " + std::string(take_until(field, '/'));
    }
    if (bits.size() > 1) {
        return name + " " + std::to_string(number);
    }
    return number != 0 ? name : "";
}

}  // namespace

std::string HardwareRegister::spell_out(u8 value) const {
    std::string words;
    for (std::string_view rest = fields; !rest.empty();) {
        const std::string field = spell_field(take_until(rest, ';'), value);
        words += words.empty() || field.empty() ? field : ", " + field;
    }
    return fields.empty() ? std::to_string(value) : words;
}

std::span<const HardwareRegister> hardware_registers() {
    return registers;
}

const HardwareRegister* hardware_register_at(u16 address) {
    const auto* found = std::ranges::find(registers, address, &HardwareRegister::address);
    return found != registers.end() ? found : nullptr;
}

const HardwareRegister* hardware_register_named(std::string_view name) {
    const std::string wanted = lower_case(name);
    const auto* found = std::ranges::find_if(registers, [&](const HardwareRegister& each) {
        return wanted == lower_case(each.name) || wanted == "r" + lower_case(each.name);
    });
    return found != registers.end() ? found : nullptr;
}

}  // namespace dotwire::debug
