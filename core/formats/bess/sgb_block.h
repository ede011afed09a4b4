#pragma once

#include "core/formats/bess/bess.h"
#include "devices/sgb/super_game_boy.h"

namespace dotwire {

// BESS's SGB block: the border, the palettes and attributes, and the pads. It has no word for the mask, or
// for a command or a transfer that is under way. A state without the block is of a game that is not obeyed.

void describe_sgb(const sgb::Memory& memory, const Joypad& joypad, BessState& state);
void rebuild_sgb(sgb::Memory& memory, Joypad& joypad, const BessState& state);

}  // namespace dotwire
