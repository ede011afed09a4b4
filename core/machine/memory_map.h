#pragma once

#include "devices/io_registers.h"
#include "devices/model.h"

namespace dotwire {

enum class Region : u8 { Cartridge, VideoRam, WorkRam, Oam, Registers, HighRam };

constexpr bool is_high_ram(u16 address) {
    return address >= io::high_ram && address != io::interrupt_enable;
}

constexpr Region region_of(u16 address) {
    if (address >= 0xFF00) {
        return is_high_ram(address) ? Region::HighRam : Region::Registers;
    }
    if (address >= 0xC000) {
        return address >= 0xFE00 ? Region::Oam : Region::WorkRam;
    }
    return (address & 0xE000) == 0x8000 ? Region::VideoRam : Region::Cartridge;
}

// The bus that an address is on. A DMG has work RAM on the cartridge's; a CGB gives it its own.
constexpr Region bus_of(u16 address, const ModelTraits& model) {
    const Region region = region_of(address);
    return region == Region::WorkRam && model.work_ram_on_cartridge_bus ? Region::Cartridge : region;
}

}  // namespace dotwire
