#include "devices/cartridge/mappers/mmm01.h"

namespace dotwire {

void Mmm01::map(CartridgeChips& chips) const {
    const unsigned rom_low = rom_bank_ & 0x1F;
    const unsigned rom_middle = rom_bank_ >> 5 & 0x03;
    const unsigned rom_high = (ram_bank_ >> 4 & 0x03) << 7;
    const unsigned ram_low = ram_bank_ & 0x03;
    // As on an MBC1, the game's own two bits reach beyond 4000-7FFF only in mode 1.
    const unsigned ram_low_by_mode = bit(mode_, 0) ? ram_low : ram_low & locked_ram_bits();

    chips.map_ram_bank(opens_ram(enable_),
                       (ram_bank_ & 0x0C) | (multiplexed() ? rom_middle : ram_low_by_mode));
    if (!in_game()) {
        constexpr std::size_t last_bank = 0x1FF;
        chips.map_rom_banks(last_bank - 1, last_bank);
        return;
    }
    const unsigned never_zero = (rom_low & ~locked_rom_bits()) == 0 ? 1 : 0;
    chips.map_rom_banks(
        rom_high | (multiplexed() ? ram_low_by_mode : rom_middle) << 5 | (rom_low & locked_rom_bits()),
        rom_high | (multiplexed() ? ram_low : rom_middle) << 5 | rom_low | never_zero);
}

void Mmm01::write_register(CartridgeChips& /*chips*/, Time /*now*/, u16 address, u8 value) {
    const auto write_bits = [&](u8& target, u8 mbc1_bits, u8 locked_bits) {
        const u8 writable = (in_game() ? mbc1_bits : 0x7F) & ~locked_bits;
        target = (target & ~writable) | (value & writable);
    };
    switch (address & 0x6000) {
    case 0x0000: write_bits(enable_, 0x0F, 0); break;
    case 0x2000: write_bits(rom_bank_, 0x1F, locked_rom_bits()); break;
    case 0x4000: write_bits(ram_bank_, 0x03, locked_ram_bits()); break;
    default: write_bits(mode_, 0x01, mode_locked() ? 0x01 : 0); break;
    }
}

// Each register comes before the one that locks it.
std::vector<MapperWrite> Mmm01::writes() const {
    return {{0x2000, rom_bank_}, {0x6000, mode_}, {0x4000, ram_bank_}, {0x0000, enable_}};
}

}  // namespace dotwire
