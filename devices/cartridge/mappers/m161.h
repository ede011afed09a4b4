#pragma once

#include "devices/cartridge/mappers/no_mapper.h"

namespace dotwire {

// A latch that switches all 32 KiB from a menu to one of its games, and then shuts itself until power-off.
class M161 : public NoMapper {
public:
    void map(CartridgeChips& chips) const { chips.map_rom(0x0000, smallest_rom_size, bank_); }

    void write_register(CartridgeChips& /*chips*/, Time /*now*/, u16 /*address*/, u8 value) {
        if (!latched_) {
            bank_ = value & bank_mask;
            latched_ = true;
        }
    }

    std::vector<MapperWrite> writes() const {
        return latched_ ? std::vector<MapperWrite>{{0x4000, bank_}} : std::vector<MapperWrite>{};
    }

    void visit(auto& field) {
        field("bank", bank_, bank_mask);
        field("latched", latched_);
    }

private:
    static constexpr u8 bank_mask = 0x07;

    u8 bank_ = 0;
    bool latched_ = false;
};

}  // namespace dotwire
