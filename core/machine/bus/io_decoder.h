#pragma once

#include <array>

#include "devices/types.h"

namespace dotwire {
class Board;
}

namespace dotwire::decoder {

using RegisterReader = u8 (*)(Board& board, Time when);
using RegisterWriter = void (*)(Board& board, Time when, u8 value);
// By the address's low byte. Each function is the decoder with all but its own register left out.
extern const std::array<RegisterReader, 0x100> register_readers;
extern const std::array<RegisterWriter, 0x100> register_writers;

// Which device answers at each hardware register: FF00 to FF7F, and IE.
inline u8 read_io(Board& board, Time when, u16 address) {
    return register_readers[address % 0x100](board, when);
}

inline void write_io(Board& board, Time when, u16 address, u8 value) {
    register_writers[address % 0x100](board, when, value);
}

}  // namespace dotwire::decoder
