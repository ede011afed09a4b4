#pragma once

#include "core/machine/board.h"
#include "core/machine/boot/initial_ram.h"

namespace dotwire {

// Puts a new board in the state in which its model's boot ROM hands over to the cartridge.
void apply_boot_state(Board& board, InitialRam ram);

// Puts a new board at the first instruction of a boot ROM.
void start_in_boot_rom(Board& board, std::vector<u8> boot_rom, InitialRam ram);

}  // namespace dotwire
