#pragma once

#include "core/console/board.h"

namespace dotwire {

// Puts a new board in the state in which its model's boot ROM hands over to the cartridge.
void apply_boot_state(Board& board);

}  // namespace dotwire
