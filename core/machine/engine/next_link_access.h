#pragma once

#include "core/machine/board.h"

namespace dotwire {

// The last moment at which the CPU's next step reads or changes something that the link shares: the
// ports, the divider, or the serial interrupt. The board must have been polled at its boundary.
Time next_link_access(Board& board);

}  // namespace dotwire
