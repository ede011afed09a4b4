#pragma once

#include <algorithm>

#include "devices/cartridge/mappers/no_mapper.h"

namespace dotwire {

// Sachen's MMC1 and MMC2. A menu can give each of several games a share of the ROM. The header is
// scrambled, and has two logos: the maker's, for the boot ROM to show, and the one for it to check.
// Evidence: Tauwasser's notes on both chips.
class Sachen : public NoMapper {
public:
    // The address line that leads to the second logo.
    static constexpr u16 second_logo = 0x80;

    // In 0100-01FF, A0 is swapped with A6, and A1 with A4.
    static constexpr u16 scrambled(u16 address) {
        if (address >> 8 != 1) {
            return address;
        }
        return (address & ~0x53) | bit(address, 6) | bit(address, 4) << 1 | bit(address, 1) << 4 |
               bit(address, 0) << 6;
    }

    explicit Sachen(const Header& header) : is_mmc2_(header.mapper == MapperKind::SachenMmc2) {}

    void map(CartridgeChips& chips) const {
        chips.map_rom_banks(first_bank(), first_bank() | (rom_bank_ & ~mask_));
        chips.unmap_rom_page(0x0000);
    }

    void write_register(CartridgeChips& /*chips*/, Time /*now*/, u16 address, u8 value) {
        const bool open = (rom_bank_ & key) == key;
        switch (address & 0x6000) {
        case 0x0000: base_ = open ? value : base_; break;
        case 0x2000: rom_bank_ = std::max<u8>(value, 1); break;
        case 0x4000: mask_ = open ? value : mask_; break;
        default: break;
        }
    }

    std::optional<u8> read(const CartridgeChips& chips, Time /*now*/, u16 address) const {
        if (address >= rom_bank_size) {
            return std::nullopt;
        }
        return chips.rom()[(first_bank() * rom_bank_size + scrambled(address)) % chips.rom().size()];
    }

    // Counts a read by the boot ROM, and gives the address that it reaches. An MMC1 gives the second logo
    // first. An MMC2 gives it next, unless a CGB has told of itself by using work RAM.
    u16 divert_boot_read(u16 address, bool by_cgb) {
        const int pass = boot_reads_ / reads_per_logo;
        boot_reads_ = std::min<u8>(boot_reads_ + 1, most_boot_reads);
        return pass == (is_mmc2_ && !by_cgb ? 1 : 0) ? address | second_logo : address;
    }

    std::vector<MapperWrite> writes() const {
        return {{0x2000, key}, {0x0000, base_}, {0x4000, mask_}, {0x2000, rom_bank_}};
    }

    void visit(auto& field) {
        field("rom_bank", rom_bank_);
        field("base", base_);
        field("mask", mask_);
        field("boot_reads", boot_reads_, most_boot_reads);
    }

private:
    // With these bits of the bank set, the other two registers can be written.
    static constexpr u8 key = 0x30;
    static constexpr u8 reads_per_logo = header_offset::title - header_offset::logo;
    static constexpr u8 most_boot_reads = 2 * reads_per_logo;

    std::size_t first_bank() const { return base_ & mask_; }

    bool is_mmc2_;
    u8 rom_bank_ = 1;
    // The bits of the bank that are set in the mask come from the base.
    u8 base_ = 0;
    u8 mask_ = 0;
    u8 boot_reads_ = 0;
};

}  // namespace dotwire
