#include "memory_map.h"

#include <algorithm>
#include <bit>

namespace dotwire::libretro {
namespace {

constexpr std::uint16_t io_address = 0xFF00;
constexpr std::uint16_t interrupt_enable_address = 0xFFFF;

}  // namespace

MemoryMap::MemoryMap(embed::Emulator& emulator, const FrontEnd& front_end) : emulator_(emulator) {
    const embed::Memory memory = emulator.memory();
    add(0x0000, memory.rom, 0, 0x8000, RETRO_MEMDESC_CONST);
    add(0x8000, memory.video_ram, 0, 0x2000, RETRO_MEMDESC_CONST | RETRO_MEMDESC_VIDEO_RAM);
    add(0xA000, memory.cartridge_ram, 0, 0x2000, RETRO_MEMDESC_SAVE_RAM);
    add(0xC000, memory.work_ram, 0, 0x2000, RETRO_MEMDESC_SYSTEM_RAM);
    add(0xFE00, memory.oam, 0, 0xA0, RETRO_MEMDESC_CONST);
    add(io_address, io_registers_, 0, io_registers_.size(), RETRO_MEMDESC_CONST);
    add(0xFF80, memory.high_ram, 0, 0x7F, RETRO_MEMDESC_SYSTEM_RAM);
    add(interrupt_enable_address, {&interrupt_enable_, 1}, 0, 1, RETRO_MEMDESC_CONST);
    // RetroAchievements puts the further banks after the CPU's addresses.
    add(0x10000, memory.work_ram, 0x2000, 0x6000, RETRO_MEMDESC_SYSTEM_RAM);
    add(0x16000, memory.cartridge_ram, 0x2000, 0x1E000, RETRO_MEMDESC_SAVE_RAM);

    const retro_memory_map map{descriptors_.data(), static_cast<unsigned>(descriptors_.size())};
    in_use_ = front_end.tell(RETRO_ENVIRONMENT_SET_MEMORY_MAPS, &map);
    const bool supported = true;
    front_end.tell(RETRO_ENVIRONMENT_SET_SUPPORT_ACHIEVEMENTS, &supported);
    update_registers();
}

// A descriptor's length must be a power of two, and its address a multiple of that.
void MemoryMap::add(std::size_t address, std::span<const std::uint8_t> bytes, std::size_t offset,
                    std::size_t size, std::uint64_t flags) {
    const std::size_t end = std::min(offset + size, bytes.size());
    while (offset < end) {
        std::size_t length = std::bit_floor(end - offset);
        while (address % length != 0) {
            length /= 2;
        }
        retro_memory_descriptor& piece = descriptors_.emplace_back();
        piece.flags = flags;
        piece.ptr = const_cast<std::uint8_t*>(&bytes[offset]);
        piece.start = address;
        piece.len = length;
        address += length;
        offset += length;
    }
}

void MemoryMap::update_registers() {
    if (in_use_) {
        emulator_.read_range({io_address}, io_registers_);
        interrupt_enable_ = emulator_.read(interrupt_enable_address);
    }
}

}  // namespace dotwire::libretro
