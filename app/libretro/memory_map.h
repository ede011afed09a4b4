#pragma once

#include <dotwire/embed.h>

#include "front_end.h"

namespace dotwire::libretro {

// Shows the front end the first console's memory, at the addresses that achievements use.
class MemoryMap {
public:
    MemoryMap(embed::Emulator& emulator, const FrontEnd& front_end);
    MemoryMap(const MemoryMap&) = delete;
    MemoryMap& operator=(const MemoryMap&) = delete;

    // The hardware registers lie in no memory, so the map has a copy of them.
    void update_registers();

private:
    // Those of `bytes` from `offset` on, and at most `size`.
    void add(std::size_t address, std::span<const std::uint8_t> bytes, std::size_t offset, std::size_t size,
             std::uint64_t flags);

    const embed::Emulator& emulator_;
    std::vector<retro_memory_descriptor> descriptors_;
    bool in_use_ = false;
    std::array<std::uint8_t, 0x80> io_registers_{};
    std::uint8_t interrupt_enable_ = 0;
};

}  // namespace dotwire::libretro
