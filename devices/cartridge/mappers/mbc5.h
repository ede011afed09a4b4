#pragma once

#include "devices/cartridge/mappers/duty_meter.h"
#include "devices/cartridge/mappers/no_mapper.h"

namespace dotwire {

// Up to 8 MiB of ROM and 128 KiB of RAM. On a rumble board the top RAM line drives the motor.
class Mbc5 : public NoMapper {
public:
    explicit Mbc5(const Header& header) : motor_line_(header.has_rumble ? 0x08 : 0) {}

    unsigned upper_bank() const { return (rom_bank_high_ ? 0x100 : 0) | rom_bank_low_; }
    void map(CartridgeChips& chips) const {
        chips.map_rom_banks(0, upper_bank());
        chips.map_ram_bank(ram_enabled_, ram_lines_ & ~motor_line_);
    }

    void write_register(CartridgeChips& /*chips*/, Time now, u16 address, u8 value) {
        switch (address & 0x7000) {
        case 0x0000:
        case 0x1000: ram_enabled_ = value == ram_key; break;  // unlike the others, all eight bits count
        case 0x2000: rom_bank_low_ = value; break;
        case 0x3000: rom_bank_high_ = bit(value, 0); break;
        case 0x4000:
        case 0x5000:
            motor_duty_.advance(now, motor_level());
            ram_lines_ = value & ram_lines_mask;
            break;
        default: break;
        }
    }

    float take_motor_duty(Time now) { return motor_duty_.take(now, motor_level()); }

    std::vector<MapperWrite> writes() const {
        return {ram_enable_write(ram_enabled_),
                {0x2000, rom_bank_low_},
                {0x3000, rom_bank_high_},
                {0x4000, ram_lines_}};
    }

    void visit(auto& field) {
        field("ram_enabled", ram_enabled_);
        field("rom_bank_low", rom_bank_low_);
        field("rom_bank_high", rom_bank_high_);
        field("ram_lines", ram_lines_, ram_lines_mask);
    }

private:
    static constexpr u8 ram_lines_mask = 0x0F;

    float motor_level() const { return (ram_lines_ & motor_line_) != 0 ? 1 : 0; }

    u8 motor_line_;
    bool ram_enabled_ = false;
    u8 rom_bank_low_ = 1;
    bool rom_bank_high_ = false;
    u8 ram_lines_ = 0;
    DutyMeter motor_duty_;
};

}  // namespace dotwire
