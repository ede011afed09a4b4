#pragma once

#include "devices/cartridge/mappers/huc1.h"
#include "devices/cartridge/mappers/huc3_clock.h"

namespace dotwire {

// Hudson's mapper with a clock. A000-BFFF shows the RAM or one register, as the mode says.
class Huc3 : public NoMapper {
public:
    void map(CartridgeChips& chips) const {
        chips.map_rom_banks(0, rom_bank_);
        chips.map_ram_bank(mode_ == ReadRam || mode_ == WriteRam, ram_bank_, mode_ == WriteRam);
    }

    void write_register(CartridgeChips& /*chips*/, Time /*now*/, u16 address, u8 value) {
        switch (address & 0x6000) {
        case 0x0000: mode_ = value & mode_mask; break;
        case 0x2000: rom_bank_ = value & seven_bits; break;
        case 0x4000: ram_bank_ = value & seven_bits; break;
        default: break;
        }
    }

    // The top data line is not connected, and floats high.
    std::optional<u8> read(const CartridgeChips& chips, Time /*now*/, u16 address) const {
        switch (mode_) {
        case Response: return 0x80 | (mailbox_ & 0x70) | clock_.result();
        case Semaphore: return 0xFF;  // bit 0: ready, as commands take no time here
        case Infrared: return cartridge_infrared_dark;
        default: return chips.read_ram(address);
        }
    }

    void write(CartridgeChips& chips, Time now, u16 address, u8 value) {
        if (mode_ == Command) {
            mailbox_ = value & seven_bits;
        } else if (mode_ == Semaphore && !bit(value, 0)) {
            clock_.execute(now, mailbox_ >> 4, mailbox_ & 0x0F);
        } else {
            chips.write_ram(address, value);
        }
    }

    void catch_up(Time now) { clock_.catch_up(now); }
    bool shows_infrared() const { return mode_ == Infrared; }

    Huc3Clock& clock() { return clock_; }
    const Huc3Clock& clock() const { return clock_; }

    std::vector<MapperWrite> writes() const {
        return {{0x0000, mode_}, {0x2000, rom_bank_}, {0x4000, ram_bank_}};
    }

    void visit(auto& field) {
        field("mode", mode_, mode_mask);
        field("rom_bank", rom_bank_, seven_bits);
        field("ram_bank", ram_bank_, seven_bits);
        field("mailbox", mailbox_, seven_bits);
        field("clock", clock_);
    }

private:
    enum Mode : u8 { ReadRam = 0x0, WriteRam = 0xA, Command, Response, Semaphore, Infrared };
    static constexpr u8 mode_mask = 0x0F;
    static constexpr u8 seven_bits = 0x7F;

    u8 mode_ = ReadRam;
    u8 rom_bank_ = 1;
    u8 ram_bank_ = 0;
    // The command for the clock in bits 4-6, and its argument below.
    u8 mailbox_ = 0;
    Huc3Clock clock_;
};

}  // namespace dotwire
