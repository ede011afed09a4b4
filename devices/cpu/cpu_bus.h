#pragma once

#include <concepts>

#include "devices/types.h"

namespace dotwire {

// The last byte that an instruction fetched before it reads data. That byte lingers on the bus.
struct LastFetch {
    u16 address = 0;
    // Machine cycles before the read. By default, too many to matter.
    u16 cycles_ago = 0xFFFF;
};

// All that an instruction can do to the outside. Each call is one machine cycle.
//
// In a "stepping" cycle the 16-bit incrementer works on the address, which puts that address on
// the bus even when nothing is read or written. A DMG's OAM is corrupted by it.
// A write is also told PC, which follows it on the address lines before the write has died away.
template <class Bus>
concept CpuBus = requires(Bus bus, u16 address, u8 value) {
    { bus.read(address, LastFetch()) } -> std::same_as<u8>;
    bus.write(address, value, address);
    bus.idle();
    bus.idle_stepping(address);
};

}  // namespace dotwire
