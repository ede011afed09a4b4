#pragma once

#include <vector>

#include "devices/types.h"

namespace dotwire::test {

// A cartridge that bothers a compiler, as random_program() bothers the devices: every instruction in
// nested branches, loops and calls, under frequent interrupts. It switches the bank that it runs
// from, rewrites its routines in each kind of RAM, moves its stack over the edges of pages, and has
// loops that are copies, fills and waits, or very nearly.
std::vector<u8> random_code(unsigned seed, bool cgb_mode);

// A cartridge of noise with no illegal opcode in it.
std::vector<u8> random_bytes(unsigned seed);

}  // namespace dotwire::test
