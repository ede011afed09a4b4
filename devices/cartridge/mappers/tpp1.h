#pragma once

#include "devices/cartridge/mappers/duty_meter.h"
#include "devices/cartridge/mappers/no_mapper.h"
#include "devices/cartridge/mappers/tpp1_clock.h"

namespace dotwire {

// A mapper made for homebrew, by version 1.0 of its specification: 65,536 banks of ROM, 256 of RAM, a
// clock, and a motor with three speeds. A000-BFFF shows the RAM, the registers or the clock's latch.
class Tpp1 : public NoMapper {
public:
    explicit Tpp1(const Header& header);

    void map(CartridgeChips& chips) const;
    void write_register(CartridgeChips& chips, Time now, u16 address, u8 value);
    std::optional<u8> read(const CartridgeChips& chips, Time now, u16 address) const;
    void write(CartridgeChips& chips, Time now, u16 address, u8 value);
    void catch_up(Time now) { clock_.catch_up(now); }
    float take_motor_duty(Time now) { return motor_duty_.take(now, motor_strength()); }
    std::vector<MapperWrite> writes() const;

    Tpp1Clock& clock() { return clock_; }
    const Tpp1Clock& clock() const { return clock_; }
    u8 mr4() const { return clock_.status() | motor_speed_; }

    void visit(auto& field) {
        field("banks", banks_);
        field("window", window_, ClockLatch);
        field("motor_speed", motor_speed_, speed_mask);
        field("clock", clock_);
    }

private:
    enum Register : u8 { RomBankLow, RomBankHigh, RamBank, Control };
    enum Window : u8 { Registers = 0, ReadRam = 2, WriteRam = 3, ClockLatch = 5 };
    static constexpr u8 motor_command = 0x20;
    static constexpr u8 speed_mask = 0x03;

    void execute(Time now, u8 command);
    float motor_strength() const;

    bool has_clock_;
    u8 top_speed_;

    // MR0 to MR2.
    std::array<u8, 3> banks_{1, 0, 0};
    u8 window_ = Registers;
    u8 motor_speed_ = 0;
    Tpp1Clock clock_;
    DutyMeter motor_duty_;
};

}  // namespace dotwire
