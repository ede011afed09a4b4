#include "devices/cartridge/mappers/flash_chip.h"

#include <algorithm>

namespace dotwire {
namespace {

enum Command : u8 {
    EraseChip = 0x10,
    EraseSector = 0x30,
    ArmErase = 0x80,
    ShowIdentity = 0x90,
    ProgramPage = 0xA0,
    Reset = 0xF0
};

constexpr std::size_t sector_size = 0x20000;
constexpr u8 maker_code = 0xC2;
constexpr u8 device_code = 0x81;
constexpr u8 status_ready = 0x80;

constexpr bool is_key(int index, std::size_t offset, u8 value) {
    offset &= 0x7FFF;
    return index == 0 ? offset == 0x5555 && value == 0xAA : offset == 0x2AAA && value == 0x55;
}

}  // namespace

u8 FlashChip::read(std::span<const u8> cells, std::size_t offset) const {
    switch (mode_) {
    case Mode::Identify: return offset % 2 == 0 ? maker_code : device_code;
    case Mode::Program:
    case Mode::Finished: return status_ready;
    default: return cells[offset];
    }
}

void FlashChip::write(std::span<u8> cells, std::size_t offset, u8 value, bool unprotected) {
    const std::size_t first_writable = unprotected ? 0 : sector_size;
    if (mode_ == Mode::Program && page_bytes_ < page_size) {
        // Programming only clears bits. The write after a whole page ends the operation.
        ++page_bytes_;
        cells[offset] &= offset >= first_writable ? value : 0xFF;
    } else if (value == Reset || mode_ == Mode::Program) {
        mode_ = value == Reset ? Mode::Read : Mode::Finished;
        keys_given_ = 0;
    } else if (keys_given_ < 2) {
        keys_given_ = is_key(keys_given_, offset, value) ? keys_given_ + 1 : 0;
    } else {
        keys_given_ = 0;
        execute(cells, offset, value, first_writable);
    }
}

void FlashChip::execute(std::span<u8> cells, std::size_t offset, u8 command, std::size_t first_writable) {
    if (mode_ == Mode::EraseArmed) {
        if (command == EraseChip) {
            std::ranges::fill(cells.subspan(first_writable), 0xFF);
        } else if (command == EraseSector && offset >= first_writable) {
            std::ranges::fill(cells.subspan(offset - offset % sector_size, sector_size), 0xFF);
        }
        mode_ = Mode::Finished;
        return;
    }
    page_bytes_ = 0;
    switch (command) {
    case ArmErase: mode_ = Mode::EraseArmed; break;
    case ShowIdentity: mode_ = Mode::Identify; break;
    case ProgramPage: mode_ = Mode::Program; break;
    default: break;
    }
}

}  // namespace dotwire
