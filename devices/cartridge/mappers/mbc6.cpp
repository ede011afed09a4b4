#include "devices/cartridge/mappers/mbc6.h"

namespace dotwire {
namespace {

constexpr u16 window_size = 0x2000;
constexpr u16 page_size = CartridgeChips::page_size;

// Which of the two windows in 4000-7FFF.
constexpr int window_of(u16 address) {
    return address >> 13 & 1;
}

}  // namespace

void Mbc6::map(CartridgeChips& chips) const {
    chips.map_rom(0x0000, rom_bank_size, 0);
    chips.unmap_ram();
    for (int window = 0; window < 2; ++window) {
        const u16 start = 0x4000 + window * window_size;
        if (sources_[window] == from_flash) {
            chips.unmap_rom_page(start);
            chips.unmap_rom_page(start + page_size);
        } else {
            chips.map_rom(start, window_size, rom_banks_[window]);
        }
        if (ram_enabled_) {
            chips.map_ram_page(0xA000 + window * page_size, ram_banks_[window] * page_size);
        }
    }
}

void Mbc6::write_register(CartridgeChips& chips, Time /*now*/, u16 address, u8 value) {
    if (address < 0x0400) {
        ram_enabled_ = opens_ram(value);
    } else if (address < 0x0C00) {
        ram_banks_[bit(address, 11)] = value & ram_bank_mask;
    } else if (address < 0x1000) {
        flash_enabled_ = bit(value, 0);
    } else if (address < 0x2000) {
        flash_unprotected_ = bit(value, 0);
    } else if (address < 0x4000 && !bit(address, 11)) {
        rom_banks_[bit(address, 12)] = value & rom_bank_mask;
    } else if (address < 0x4000) {
        sources_[bit(address, 12)] = value & from_flash;
    } else if (flash_enabled_ && sources_[window_of(address)] == from_flash) {
        flash_.write(chips.ram().last(FlashChip::size), flash_offset(address), value, flash_unprotected_);
    }
}

std::optional<u8> Mbc6::read(const CartridgeChips& chips, Time /*now*/, u16 address) const {
    if (address >= 0x8000) {
        return chips.read_ram(address);
    }
    if (!flash_enabled_) {
        return std::nullopt;
    }
    return flash_.read(chips.ram().last(FlashChip::size), flash_offset(address));
}

std::vector<MapperWrite> Mbc6::writes() const {
    return {ram_enable_write(ram_enabled_), {0x0400, ram_banks_[0]},      {0x0800, ram_banks_[1]},
            {0x0C00, flash_enabled_},       {0x1000, flash_unprotected_}, {0x2000, rom_banks_[0]},
            {0x2800, sources_[0]},          {0x3000, rom_banks_[1]},      {0x3800, sources_[1]}};
}

std::size_t Mbc6::flash_offset(u16 address) const {
    return rom_banks_[window_of(address)] * window_size + address % window_size;
}

}  // namespace dotwire
