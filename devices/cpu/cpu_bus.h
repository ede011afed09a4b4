#pragma once

#include <concepts>

#include "devices/types.h"

namespace dotwire {

// All that an instruction can do to the outside. Each call is one machine cycle.
//
// In a "stepping" cycle the 16-bit incrementer works on the address, which puts that address on
// the bus even when nothing is read or written. A DMG's OAM is corrupted by it.
// A write is also told PC, which follows it on the address lines before the write has died away.
template <class Bus>
concept CpuBus = requires(Bus bus, u16 address, u8 value) {
    { bus.read(address) } -> std::same_as<u8>;
    bus.write(address, value, address);
    bus.idle();
    bus.idle_stepping(address);
};

}  // namespace dotwire
