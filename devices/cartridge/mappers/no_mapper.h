#pragma once

#include <vector>

#include "devices/cartridge/chips.h"

namespace dotwire {

struct MapperWrite {
    u16 address;
    u8 value;
};

// Most mappers open their RAM for this value in the low four bits of their first register.
inline constexpr u8 ram_key = 0x0A;

constexpr bool opens_ram(u8 value) {
    return (value & 0x0F) == ram_key;
}

constexpr MapperWrite ram_enable_write(bool enabled) {
    return {0x0000, enabled ? ram_key : u8{0}};
}

// 32 KiB of ROM and perhaps 8 KiB of RAM, wired straight to the bus. It is also the list of what a
// mapper can do: each one derives from it and hides the functions in which it differs.
class NoMapper {
public:
    // Puts the banks that the registers select on the bus.
    static void map(CartridgeChips& chips) {
        chips.map_rom_banks(0, 1);
        chips.map_ram_bank(true, 0);
    }

    // A write to 0000-7FFF. map() follows it.
    static void write_register(CartridgeChips& /*chips*/, Time /*now*/, u16 /*address*/, u8 /*value*/) {}

    // A read where map() has put no page, which gives nothing if no chip drives the bus, and a write
    // to A000-BFFF.
    static std::optional<u8> read(const CartridgeChips& chips, Time /*now*/, u16 address) {
        return chips.read_ram(address);
    }
    static void write(CartridgeChips& chips, Time /*now*/, u16 address, u8 value) {
        chips.write_ram(address, value);
    }

    static void catch_up(Time /*now*/) {}
    // Whether A000-BFFF is an infrared port now.
    static bool shows_infrared() { return false; }
    static float take_motor_duty(Time /*now*/) { return 0; }
    static std::vector<MapperWrite> writes() { return {}; }
    void visit(auto& /*field*/) {}
};

}  // namespace dotwire
