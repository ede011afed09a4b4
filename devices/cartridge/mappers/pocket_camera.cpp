#include "devices/cartridge/mappers/pocket_camera.h"

#include <utility>

namespace dotwire {
namespace {

constexpr std::size_t camera_register_period = 0x80;
constexpr std::size_t captured_tiles_offset = 0x100;

}  // namespace

// After a capture, read() and write() serve the RAM until the game next writes a register.
void PocketCamera::map(CartridgeChips& chips) const {
    chips.map_rom_banks(0, rom_bank_);
    chips.map_ram_bank(!shows_registers() && !capture_on(), selected_, ram_writable_);
}

void PocketCamera::write_register(CartridgeChips& /*chips*/, Time now, u16 address, u8 value) {
    catch_up(now);
    switch (address & 0x6000) {
    case 0x0000: ram_writable_ = opens_ram(value); break;
    case 0x2000: rom_bank_ = value & rom_bank_mask; break;
    case 0x4000: selected_ = value & (registers_bank | ram_bank_mask); break;
    default: break;
    }
}

std::optional<u8> PocketCamera::read(const CartridgeChips& chips, Time now, u16 address) const {
    if (!shows_registers()) {
        return busy(now) ? 0 : chips.ram()[ram_index(address)];
    }
    const u8 control = (registers_[0] & ~capture_bit) | (busy(now) ? capture_bit : 0);
    return address % camera_register_period == 0 ? control : 0;
}

void PocketCamera::write(CartridgeChips& chips, Time now, u16 address, u8 value) {
    catch_up(now);
    const std::size_t index = address % camera_register_period;
    if (!shows_registers()) {
        if (ram_writable_ && !capture_on()) {
            chips.ram()[ram_index(address)] = value;
        }
    } else if (index == 0) {
        write_control(chips.ram(), now, value);
    } else if (index < registers_.size()) {
        registers_[index] = value;
    }
}

void PocketCamera::catch_up(Time now) {
    if (!busy(now)) {
        registers_[0] &= ~capture_bit;
    }
}

// The RAM cannot be read until the capture ends, so the whole picture goes there as it starts.
void PocketCamera::write_control(std::span<u8> ram, Time now, u8 value) {
    const bool was_on = capture_on();
    registers_[0] = value & 0x07;
    if (was_on == capture_on()) {
        return;
    }
    if (was_on) {
        dots_left_ = capture_end_ - now;
    } else if (dots_left_ != 0) {
        capture_end_ = now + std::exchange(dots_left_, 0);
    } else {
        const auto setup = std::span(registers_).first<CameraSensor::register_count>();
        const CameraSensor sensor(setup, dots_per_cycle_);
        capture_end_ = now + sensor.capture_dots();
        dither(sensor, ram.subspan(captured_tiles_offset));
    }
}

void PocketCamera::dither(const CameraSensor& sensor, std::span<u8> ram) const {
    for (int y = 0; y < camera_height; ++y) {
        for (int x = 0; x < camera_width; ++x) {
            const u8* thresholds = &registers_[CameraSensor::register_count + (y % 4 * 4 + x % 4) * 3];
            const u8 level = sensor.output(scene_, x, y);
            int shade = 3;
            while (shade > 0 && level >= thresholds[3 - shade]) {
                --shade;
            }
            u8* row = &ram[camera_tile_row(x, y)];
            row[0] = static_cast<u8>(row[0] << 1 | (shade & 1));
            row[1] = static_cast<u8>(row[1] << 1 | shade >> 1);
        }
    }
}

// A capture that is under way is left out: its picture is in the RAM already.
std::vector<MapperWrite> PocketCamera::writes() const {
    std::vector<MapperWrite> all{{0x4000, registers_bank},
                                 {0xA000, static_cast<u8>(registers_[0] & ~capture_bit)}};
    for (std::size_t index = 1; index < registers_.size(); ++index) {
        all.push_back({static_cast<u16>(0xA000 + index), registers_[index]});
    }
    all.insert(all.end(), {ram_enable_write(ram_writable_), {0x2000, rom_bank_}, {0x4000, selected_}});
    return all;
}

}  // namespace dotwire
