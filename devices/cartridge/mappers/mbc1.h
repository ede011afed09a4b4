#pragma once

#include <algorithm>

#include "devices/cartridge/mappers/no_mapper.h"

namespace dotwire {

// Up to 2 MiB of ROM or 32 KiB of RAM: one two-bit register serves both.
// Evidence: mooneye emulator-only/mbc1.
class Mbc1 : public NoMapper {
public:
    explicit Mbc1(const Header& header)
        : low_bits_wired_(header.mapper == MapperKind::Mbc1Multicart ? 4 : 5) {}

    unsigned upper_bank() const {
        // Zero is replaced before the wiring drops any bit, so a multicart can reach bank 0 as 10.
        return bank_high_ << low_bits_wired_ |
               (std::max<unsigned>(bank_low_, 1) & ((1U << low_bits_wired_) - 1));
    }
    void map(CartridgeChips& chips) const {
        chips.map_rom_banks(high_bits_everywhere_ ? bank_high_ << low_bits_wired_ : 0, upper_bank());
        chips.map_ram_bank(ram_enabled_, high_bits_everywhere_ ? bank_high_ : 0);
    }

    void write_register(CartridgeChips& /*chips*/, Time /*now*/, u16 address, u8 value) {
        switch (address & 0x6000) {
        case 0x0000: ram_enabled_ = opens_ram(value); break;
        case 0x2000: bank_low_ = value & bank_low_mask; break;
        case 0x4000: bank_high_ = value & bank_high_mask; break;
        default: high_bits_everywhere_ = bit(value, 0); break;
        }
    }

    std::vector<MapperWrite> writes() const {
        return {ram_enable_write(ram_enabled_),
                {0x2000, bank_low_},
                {0x4000, bank_high_},
                {0x6000, high_bits_everywhere_}};
    }

    void visit(auto& field) {
        field("ram_enabled", ram_enabled_);
        field("bank_low", bank_low_, bank_low_mask);
        field("bank_high", bank_high_, bank_high_mask);
        field("high_bits_everywhere", high_bits_everywhere_);
    }

private:
    static constexpr u8 bank_low_mask = 0x1F;
    static constexpr u8 bank_high_mask = 0x03;

    u8 low_bits_wired_;
    bool ram_enabled_ = false;
    u8 bank_low_ = 0;
    u8 bank_high_ = 0;
    // The mode register: the high bits also bank 0000-3FFF and the RAM.
    bool high_bits_everywhere_ = false;
};

}  // namespace dotwire
