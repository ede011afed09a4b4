#pragma once

#include "devices/types.h"

namespace dotwire {
class Board;
}

namespace dotwire::decoder {

// Which device answers at each hardware register: FF00 to FF7F, and IE.
u8 read_io(Board& board, Time when, u16 address);
void write_io(Board& board, Time when, u16 address, u8 value);

}  // namespace dotwire::decoder
