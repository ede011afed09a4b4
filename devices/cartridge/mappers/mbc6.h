#pragma once

#include <array>

#include "devices/cartridge/mappers/flash_chip.h"
#include "devices/cartridge/mappers/no_mapper.h"

namespace dotwire {

// Two 8 KiB windows on the ROM or on a flash chip, and two 4 KiB windows on the RAM. The flash is
// stored after the RAM, so that a battery save holds both.
class Mbc6 : public NoMapper {
public:
    void map(CartridgeChips& chips) const;
    void write_register(CartridgeChips& chips, Time now, u16 address, u8 value);
    std::optional<u8> read(const CartridgeChips& chips, Time now, u16 address) const;
    std::vector<MapperWrite> writes() const;

    void visit(auto& field) {
        field("ram_enabled", ram_enabled_);
        field("flash_enabled", flash_enabled_);
        field("flash_unprotected", flash_unprotected_);
        field("ram_banks", ram_banks_, ram_bank_mask);
        field("rom_banks", rom_banks_, rom_bank_mask);
        field("sources", sources_, from_flash);
        field("flash", flash_);
    }

private:
    static constexpr u8 ram_bank_mask = 0x07;
    static constexpr u8 rom_bank_mask = 0x7F;
    static constexpr u8 from_flash = 0x08;

    std::size_t flash_offset(u16 address) const;

    bool ram_enabled_ = false;
    bool flash_enabled_ = false;
    bool flash_unprotected_ = false;
    std::array<u8, 2> ram_banks_{};
    std::array<u8, 2> rom_banks_{2, 3};
    std::array<u8, 2> sources_{};
    FlashChip flash_;
};

}  // namespace dotwire
