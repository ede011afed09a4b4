#include "devices/cartridge/mappers/tpp1.h"

#include <algorithm>

namespace dotwire {

Tpp1::Tpp1(const Header& header)
    : has_clock_(header.has_clock),
      top_speed_(!header.has_rumble         ? 0
                 : header.has_rumble_speeds ? 3
                                            : 1) {}

void Tpp1::map(CartridgeChips& chips) const {
    chips.map_rom_banks(0, banks_[RomBankHigh] << 8 | banks_[RomBankLow]);
    chips.map_ram_bank(window_ == ReadRam || window_ == WriteRam, banks_[RamBank], window_ == WriteRam);
}

void Tpp1::write_register(CartridgeChips& /*chips*/, Time now, u16 address, u8 value) {
    if (address >= rom_bank_size) {
        return;
    }
    if (address % 4 == Control) {
        execute(now, value);
    } else {
        banks_[address % 4] = value;
    }
}

void Tpp1::execute(Time now, u8 command) {
    if (command == Registers || command == ReadRam || command == WriteRam || command == ClockLatch) {
        window_ = command;
    } else if ((command & ~speed_mask) == motor_command) {
        motor_duty_.advance(now, motor_strength());
        motor_speed_ = std::min<u8>(command & speed_mask, top_speed_);
    } else if (has_clock_) {
        clock_.execute(now, command);
    }
}

std::optional<u8> Tpp1::read(const CartridgeChips& chips, Time now, u16 address) const {
    if (window_ == ClockLatch && has_clock_) {
        return clock_.latched()[address % 4];
    }
    if (window_ != Registers) {
        return chips.read_ram(address);
    }
    if (address % 4 != Control) {
        return banks_[address % 4];
    }
    // The clock may have overflowed since it was last caught up.
    Tpp1 present = *this;
    present.catch_up(now);
    return 0xF0 | present.mr4();
}

void Tpp1::write(CartridgeChips& chips, Time /*now*/, u16 address, u8 value) {
    if (window_ == ClockLatch && has_clock_) {
        clock_.latched()[address % 4] = value;
    } else {
        chips.write_ram(address, value);
    }
}

float Tpp1::motor_strength() const {
    return top_speed_ == 0 ? 0 : static_cast<float>(motor_speed_) / static_cast<float>(top_speed_);
}

std::vector<MapperWrite> Tpp1::writes() const {
    return {{RomBankLow, banks_[RomBankLow]},
            {RomBankHigh, banks_[RomBankHigh]},
            {RamBank, banks_[RamBank]},
            {Control, static_cast<u8>(motor_command | motor_speed_)},
            {Control, window_}};
}

}  // namespace dotwire
