#pragma once

#include "devices/cartridge/mappers/no_mapper.h"

namespace dotwire {

// The mapper of game collections. It starts in a menu in the last 32 KiB, which chooses a game's
// share of the ROM and RAM; from then on those bits are locked and it acts as an MBC1.
class Mmm01 : public NoMapper {
public:
    void map(CartridgeChips& chips) const;
    void write_register(CartridgeChips& chips, Time now, u16 address, u8 value);
    std::vector<MapperWrite> writes() const;

    void visit(auto& field) {
        field("enable", enable_);
        field("rom_bank", rom_bank_);
        field("ram_bank", ram_bank_);
        field("mode", mode_);
    }

private:
    bool in_game() const { return bit(enable_, 6); }
    bool mode_locked() const { return bit(ram_bank_, 6); }
    bool multiplexed() const { return bit(mode_, 6); }
    // The low bank bits that choose the game, and that writes therefore leave alone.
    u8 locked_rom_bits() const { return mode_ >> 1 & 0x1E; }
    u8 locked_ram_bits() const { return enable_ >> 4 & 0x03; }

    // The four registers as they are written, at 0000, 2000, 4000 and 6000.
    u8 enable_ = 0;
    u8 rom_bank_ = 0;
    u8 ram_bank_ = 0;
    u8 mode_ = 0;
};

}  // namespace dotwire
