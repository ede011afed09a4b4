#pragma once

#include <algorithm>

#include "devices/cartridge/mappers/mbc3_clock.h"
#include "devices/cartridge/mappers/no_mapper.h"

namespace dotwire {

// Up to 2 MiB of ROM, 32 KiB of RAM and a clock. The MBC30 has one more address line for each chip.
class Mbc3 : public NoMapper {
public:
    explicit Mbc3(const Header& header)
        : rom_bank_mask_(header.mapper == MapperKind::Mbc30 ? 0xFF : 0x7F),
          ram_banks_(header.mapper == MapperKind::Mbc30 || !header.has_clock ? 8 : 4),
          has_clock_(header.has_clock) {}

    unsigned upper_bank() const { return std::max(rom_bank_ & rom_bank_mask_, 1); }
    void map(CartridgeChips& chips) const {
        chips.map_rom_banks(0, upper_bank());
        chips.map_ram_bank(enabled_ && selected_ < ram_banks_, selected_);
    }

    void write_register(CartridgeChips& /*chips*/, Time now, u16 address, u8 value) {
        switch (address & 0x6000) {
        case 0x0000: enabled_ = opens_ram(value); break;
        case 0x2000: rom_bank_ = value; break;
        case 0x4000: selected_ = value & selected_mask; break;
        default:
            // Games write 0 and then 1, but any write latches. Evidence: latch-rtc-test.
            if (has_clock_) {
                clock_.latch(now);
            }
            break;
        }
    }

    std::optional<u8> read(const CartridgeChips& chips, Time /*now*/, u16 address) const {
        return clock_selected() ? clock_.latched()[selected_ - first_clock_register]
                                : chips.read_ram(address);
    }

    void write(CartridgeChips& chips, Time now, u16 address, u8 value) {
        if (clock_selected()) {
            clock_.write(now, selected_ - first_clock_register, value);
        } else {
            chips.write_ram(address, value);
        }
    }

    void catch_up(Time now) {
        if (has_clock_) {
            clock_.catch_up(now);
        }
    }

    Mbc3Clock& clock() { return clock_; }
    const Mbc3Clock& clock() const { return clock_; }

    std::vector<MapperWrite> writes() const {
        return {ram_enable_write(enabled_), {0x2000, rom_bank_}, {0x4000, selected_}};
    }

    void visit(auto& field) {
        field("enabled", enabled_);
        field("rom_bank", rom_bank_);
        field("selected", selected_, selected_mask);
        field("clock", clock_);
    }

private:
    static constexpr u8 selected_mask = 0x0F;
    static constexpr u8 first_clock_register = 8;

    bool clock_selected() const {
        return has_clock_ && enabled_ && selected_ >= first_clock_register &&
               selected_ < first_clock_register + Mbc3Clock::register_count;
    }

    u8 rom_bank_mask_;
    // On the board with a clock, banks 4 to 7 are open bus. Evidence: rtc-invalid-banks-test.
    u8 ram_banks_;
    bool has_clock_;

    bool enabled_ = false;
    u8 rom_bank_ = 0;
    // A RAM bank or a clock register.
    u8 selected_ = 0;
    Mbc3Clock clock_;
};

}  // namespace dotwire
