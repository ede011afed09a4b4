#pragma once

#include "devices/cartridge/mappers/no_mapper.h"

namespace dotwire {

// What the infrared receiver on Hudson's boards reads when no light falls on it. Light sets bit 0.
inline constexpr u8 cartridge_infrared_dark = 0xC0;

// Hudson's simpler mapper: RAM that is always on, unless the infrared port takes its place.
class Huc1 : public NoMapper {
public:
    void map(CartridgeChips& chips) const {
        chips.map_rom_banks(0, rom_bank_);
        chips.map_ram_bank(!infrared_, ram_bank_);
    }

    void write_register(CartridgeChips& /*chips*/, Time /*now*/, u16 address, u8 value) {
        switch (address & 0x6000) {
        case 0x0000: infrared_ = (value & 0x0F) == infrared_key; break;
        case 0x2000: rom_bank_ = value & rom_bank_mask; break;
        case 0x4000: ram_bank_ = value & ram_bank_mask; break;
        default: break;
        }
    }

    std::optional<u8> read(const CartridgeChips& chips, Time /*now*/, u16 address) const {
        return infrared_ ? cartridge_infrared_dark : chips.read_ram(address);
    }

    bool shows_infrared() const { return infrared_; }

    std::vector<MapperWrite> writes() const {
        return {{0x0000, infrared_ ? infrared_key : ram_key}, {0x2000, rom_bank_}, {0x4000, ram_bank_}};
    }

    void visit(auto& field) {
        field("infrared", infrared_);
        field("rom_bank", rom_bank_, rom_bank_mask);
        field("ram_bank", ram_bank_, ram_bank_mask);
    }

private:
    static constexpr u8 infrared_key = 0x0E;
    static constexpr u8 rom_bank_mask = 0x3F;
    static constexpr u8 ram_bank_mask = 0x03;

    bool infrared_ = false;
    u8 rom_bank_ = 1;
    u8 ram_bank_ = 0;
};

}  // namespace dotwire
