#pragma once

#include <span>

#include "devices/types.h"

namespace dotwire {

// Saves pack half bytes in pairs, with the first in the low half. `cells` is twice the size of `pairs`.

inline void pack_half_bytes(std::span<const u8> cells, std::span<u8> pairs) {
    for (std::size_t index = 0; index < pairs.size(); ++index) {
        pairs[index] = static_cast<u8>((cells[2 * index] & 0x0F) | cells[2 * index + 1] << 4);
    }
}

inline u8 half_byte_at(std::span<const u8> pairs, std::size_t cell) {
    return pairs[cell / 2] >> (cell % 2 * 4) & 0x0F;
}

}  // namespace dotwire
