#pragma once

#include "devices/cartridge/mappers/no_mapper.h"

namespace dotwire {

// A latch on the low address lines, which switches all 32 KiB at once. The data written is ignored.
class WisdomTree : public NoMapper {
public:
    void map(CartridgeChips& chips) const {
        NoMapper::map(chips);
        chips.map_rom(0x0000, smallest_rom_size, bank_);
    }

    void write_register(CartridgeChips& /*chips*/, Time /*now*/, u16 address, u8 /*value*/) {
        if (address < 0x4000) {
            bank_ = static_cast<u8>(address);
        }
    }

    std::vector<MapperWrite> writes() const { return {{bank_, 0}}; }
    void visit(auto& field) { field("bank", bank_); }

private:
    u8 bank_ = 0;
};

}  // namespace dotwire
