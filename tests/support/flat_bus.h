#pragma once

#include <array>
#include <vector>

#include "devices/cpu/instructions.h"

namespace dotwire::test {

struct BusCycle {
    enum class Kind : u8 { Idle, Read, Write };
    Kind kind = Kind::Idle;
    u16 address = 0;
    u8 value = 0;

    bool operator==(const BusCycle&) const = default;
};

// 64 KiB of plain memory that notes every machine cycle.
struct FlatBus {
    std::array<u8, 0x10000> memory{};
    std::vector<BusCycle> cycles;

    u8 read(u16 address, LastFetch last_fetch);
    void write(u16 address, u8 value, u16 pc);
    void idle();
    void idle_stepping(u16 /*address*/) { idle(); }
};

using FlatCpu = Instructions<FlatBus>;

// Fetches and runs one instruction.
Effect step(FlatCpu& cpu);

}  // namespace dotwire::test
