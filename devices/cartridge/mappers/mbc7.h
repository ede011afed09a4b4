#pragma once

#include "devices/cartridge/mappers/no_mapper.h"
#include "devices/cartridge/mappers/serial_eeprom.h"

namespace dotwire {

// How far the console leans to the right and towards the player; `full_tilt` is on its side.
struct Tilt {
    i16 right = 0;
    i16 down = 0;
};
inline constexpr i16 full_tilt = 0x70;

// An accelerometer and an EEPROM, behind registers in A000-AFFF. Evidence: docboy cgb/mbc/mbc7.
class Mbc7 : public NoMapper {
public:
    void map(CartridgeChips& chips) const { chips.map_rom_banks(0, rom_bank_); }

    void write_register(CartridgeChips& /*chips*/, Time /*now*/, u16 address, u8 value) {
        switch (address & 0x6000) {
        case 0x0000: first_enable_ = value == ram_key; break;
        case 0x2000: rom_bank_ = value; break;
        case 0x4000: second_enable_ = value == second_key; break;
        default: break;
        }
    }

    std::optional<u8> read(const CartridgeChips& /*chips*/, Time /*now*/, u16 address) const {
        switch (register_at(address)) {
        case XLow: return static_cast<u8>(latched_x_);
        case XHigh: return latched_x_ >> 8;
        case YLow: return static_cast<u8>(latched_y_);
        case YHigh: return latched_y_ >> 8;
        case ZLow: return 0;
        case Eeprom: return eeprom_.pins();
        default: return 0xFF;  // driven, even while disabled
        }
    }

    void write(CartridgeChips& chips, Time /*now*/, u16 address, u8 value) {
        const Register target = register_at(address);
        if (target == Erase && value == 0x55) {
            latched_x_ = latched_y_ = erased;
        } else if (target == Latch && value == 0xAA && latch_ready()) {
            latched_x_ = static_cast<u16>(level - tilt_.right);
            latched_y_ = static_cast<u16>(level - tilt_.down);
        } else if (target == Eeprom) {
            eeprom_.set_pins(value, chips.ram());
        }
    }

    // An input, like the buttons.
    void set_tilt(Tilt tilt) { tilt_ = tilt; }

    bool latch_ready() const { return latched_x_ == erased && latched_y_ == erased; }
    u16 latched_x() const { return latched_x_; }
    u16 latched_y() const { return latched_y_; }
    void set_latches(u16 x, u16 y) {
        latched_x_ = x;
        latched_y_ = y;
    }
    SerialEeprom& eeprom() { return eeprom_; }
    const SerialEeprom& eeprom() const { return eeprom_; }

    std::vector<MapperWrite> writes() const {
        return {ram_enable_write(first_enable_),
                {0x2000, rom_bank_},
                {0x4000, second_enable_ ? second_key : u8{0}}};
    }

    void visit(auto& field) {
        field("first_enable", first_enable_);
        field("second_enable", second_enable_);
        field("rom_bank", rom_bank_);
        field("tilt_right", tilt_.right);
        field("tilt_down", tilt_.down);
        field("latched_x", latched_x_);
        field("latched_y", latched_y_);
        field("eeprom", eeprom_);
    }

private:
    enum Register : u8 { Erase, Latch, XLow, XHigh, YLow, YHigh, ZLow, ZHigh, Eeprom, Unused = 0x0F };
    static constexpr u8 second_key = 0x40;
    static constexpr u16 erased = 0x8000;
    static constexpr u16 level = 0x81D0;

    Register register_at(u16 address) const {
        return first_enable_ && second_enable_ && address < 0xB000
                   ? static_cast<Register>(address >> 4 & 0x0F)
                   : Unused;
    }

    bool first_enable_ = false;
    bool second_enable_ = false;
    u8 rom_bank_ = 1;
    Tilt tilt_;
    u16 latched_x_ = erased;
    u16 latched_y_ = erased;
    SerialEeprom eeprom_;
};

}  // namespace dotwire
