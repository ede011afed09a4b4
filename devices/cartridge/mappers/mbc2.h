#pragma once

#include <algorithm>

#include "devices/cartridge/mappers/no_mapper.h"

namespace dotwire {

// Up to 256 KiB of ROM, and 512 half bytes of RAM inside the mapper.
// Evidence: mooneye emulator-only/mbc2.
class Mbc2 : public NoMapper {
public:
    // The data lines that the RAM doesn't drive.
    static constexpr u8 unwired_bits = 0xF0;

    void map(CartridgeChips& chips) const { chips.map_rom_banks(0, std::max<u8>(rom_bank_, 1)); }

    void write_register(CartridgeChips& /*chips*/, Time /*now*/, u16 address, u8 value) {
        if (address >= 0x4000) {
            return;
        }
        if (bit(address, 8)) {
            rom_bank_ = value & rom_bank_mask;
        } else {
            ram_enabled_ = opens_ram(value);
        }
    }

    std::optional<u8> read(const CartridgeChips& chips, Time /*now*/, u16 address) const {
        if (!ram_enabled_) {
            return std::nullopt;
        }
        return chips.ram()[address & ram_mask] | unwired_bits;
    }

    void write(CartridgeChips& chips, Time /*now*/, u16 address, u8 value) const {
        if (ram_enabled_) {
            chips.ram()[address & ram_mask] = value | unwired_bits;
        }
    }

    std::vector<MapperWrite> writes() const { return {ram_enable_write(ram_enabled_), {0x0100, rom_bank_}}; }

    void visit(auto& field) {
        field("ram_enabled", ram_enabled_);
        field("rom_bank", rom_bank_, rom_bank_mask);
    }

private:
    static constexpr u8 rom_bank_mask = 0x0F;
    static constexpr u16 ram_mask = 0x01FF;

    bool ram_enabled_ = false;
    u8 rom_bank_ = 0;
};

}  // namespace dotwire
