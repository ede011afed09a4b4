#pragma once

#include "devices/cartridge/mappers/camera_sensor.h"
#include "devices/cartridge/mappers/no_mapper.h"

namespace dotwire {

// The Pocket Camera's MAC-GBD: 1 MiB of ROM, 128 KiB of RAM, and a unit that dithers what the sensor gives
// into tiles in that RAM. A000-BFFF shows the RAM or the unit's registers.
class PocketCamera : public NoMapper {
public:
    void map(CartridgeChips& chips) const;
    void write_register(CartridgeChips& chips, Time now, u16 address, u8 value);
    std::optional<u8> read(const CartridgeChips& chips, Time now, u16 address) const;
    void write(CartridgeChips& chips, Time now, u16 address, u8 value);
    void catch_up(Time now);
    std::vector<MapperWrite> writes() const;

    // An input, like the buttons. A capture takes the scene as it is when it starts.
    void set_scene(const CameraScene& scene) { scene_.assign(scene.begin(), scene.end()); }
    // The CPU's clock also drives a capture.
    void set_dots_per_cycle(int dots) { dots_per_cycle_ = dots; }

    void visit(auto& field) {
        field("ram_writable", ram_writable_);
        field("rom_bank", rom_bank_, rom_bank_mask);
        field("selected", selected_, registers_bank | ram_bank_mask);
        field("registers", registers_);
        field("capture_end", capture_end_);
        field("dots_left", dots_left_, 2 * dots_per_second);
        field("scene", scene_);
    }

private:
    static constexpr u8 rom_bank_mask = 0x3F;
    static constexpr u8 ram_bank_mask = 0x0F;
    static constexpr u8 registers_bank = 0x10;
    static constexpr u8 capture_bit = 0x01;
    // Three thresholds for each pixel of a square of 4 by 4.
    static constexpr std::size_t matrix_size = 4 * 4 * 3;

    bool shows_registers() const { return (selected_ & registers_bank) != 0; }
    bool capture_on() const { return (registers_[0] & capture_bit) != 0; }
    bool busy(Time now) const { return capture_on() && now < capture_end_; }
    std::size_t ram_index(u16 address) const { return selected_ * ram_bank_size + address % ram_bank_size; }
    void write_control(std::span<u8> ram, Time now, u8 value);
    void dither(const CameraSensor& sensor, std::span<u8> ram) const;

    int dots_per_cycle_ = 4;

    bool ram_writable_ = false;
    u8 rom_bank_ = 1;
    // A RAM bank or the registers.
    u8 selected_ = 0;
    std::array<u8, CameraSensor::register_count + matrix_size> registers_{};
    Time capture_end_ = 0;
    // Of a capture that was stopped half way.
    Time dots_left_ = 0;
    // Not an array, which would make every cartridge that much larger.
    std::vector<u8> scene_{test_card().begin(), test_card().end()};
};

}  // namespace dotwire
