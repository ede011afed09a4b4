#pragma once

#include <array>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "devices/cartridge/header.h"

namespace dotwire {

using SharedRom = std::shared_ptr<const std::vector<u8>>;

// What the data lines settle at when nothing drives them.
inline constexpr u8 open_bus = 0xFF;

// A cartridge's ROM and RAM, and which parts of them the mapper has put on the bus. Bank numbers
// wrap at a chip's size, as unconnected address lines make them.
class CartridgeChips {
public:
    static constexpr std::size_t page_size = 0x1000;

    // Both sizes are powers of two, the ROM's at least 32 KiB.
    CartridgeChips(SharedRom rom, std::size_t ram_size) : ram_(ram_size, 0xFF) { set_rom(std::move(rom)); }

    // The ROM has to be mapped again after this.
    void set_rom(SharedRom rom) {
        rom_ = std::move(rom);
        rom_data_ = rom_->data();
        rom_mask_ = rom_->size() - 1;
    }

    std::span<const u8> rom() const { return *rom_; }
    const SharedRom& shared_rom() const { return rom_; }
    std::span<const u8> ram() const { return ram_; }
    std::span<u8> ram() { return ram_; }

    void map_rom(u16 address, std::size_t size, std::size_t bank) {
        const u8* start = rom_data_ + ((bank * size) & rom_mask_);
        for (std::size_t page = 0; page < size / page_size; ++page) {
            rom_pages_[address / page_size + page] = start + page * page_size;
        }
    }
    void map_rom_banks(std::size_t low, std::size_t high) {
        map_rom(0x0000, rom_bank_size, low);
        map_rom(0x4000, rom_bank_size, high);
    }
    void unmap_rom_page(u16 address) { rom_pages_[address / page_size] = nullptr; }

    void map_ram_page(u16 address, std::size_t offset) {
        ram_offsets_[bit(address, 12)] = ram_.empty() ? unmapped : offset;
    }
    void map_ram_bank(bool enabled, std::size_t bank, bool writable = true) {
        const std::size_t mask = ram_.size() - 1;
        map_ram_page(0xA000, enabled ? (bank * ram_bank_size) & mask : unmapped);
        map_ram_page(0xB000, enabled ? (bank * ram_bank_size + page_size) & mask : unmapped);
        ram_writable_ = writable;
    }
    void unmap_ram() { map_ram_bank(false, 0); }

    const u8* read_page(u16 address) const {
        if (address < 0x8000) {
            return rom_pages_[address / page_size];
        }
        return ram_fills_page(address) ? ram_.data() + ram_offset(address) : nullptr;
    }
    u8* write_page(u16 address) {
        const bool plain = address >= 0x8000 && ram_writable_ && ram_fills_page(address);
        return plain ? ram_.data() + ram_offset(address) : nullptr;
    }

    // Nothing if the RAM is absent or disabled.
    std::optional<u8> read_ram(u16 address) const {
        return ram_offset(address) == unmapped ? std::nullopt : std::optional(ram_[ram_index(address)]);
    }
    void write_ram(u16 address, u8 value) {
        if (ram_writable_ && ram_offset(address) != unmapped) {
            ram_[ram_index(address)] = value;
        }
    }

private:
    static constexpr std::size_t unmapped = ~std::size_t{0};

    std::size_t ram_offset(u16 address) const { return ram_offsets_[bit(address, 12)]; }
    std::size_t ram_index(u16 address) const {
        return (ram_offset(address) + address % page_size) % ram_.size();
    }
    // A 2 KiB chip repeats within a page, which a pointer cannot do.
    bool ram_fills_page(u16 address) const {
        return ram_offset(address) != unmapped && ram_.size() >= page_size;
    }

    std::array<const u8*, 8> rom_pages_{};
    // Offsets, not pointers, so that a copy refers to its own RAM.
    std::array<std::size_t, 2> ram_offsets_{unmapped, unmapped};
    bool ram_writable_ = true;
    const u8* rom_data_ = nullptr;
    std::size_t rom_mask_ = 0;
    SharedRom rom_;
    std::vector<u8> ram_;
};

}  // namespace dotwire
