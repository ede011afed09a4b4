#pragma once

#include <span>

#include "devices/picture.h"

namespace dotwire::sgb {

inline constexpr int cell_size = 8;
inline constexpr int columns = screen_width / cell_size;
inline constexpr int rows = screen_height / cell_size;

// The palette of each cell of the screen, from 0 to 3, row by row.
using Attributes = std::array<u8, columns * rows>;

// The same with four cells in a byte, the first in the top bits.
inline constexpr std::size_t attribute_file_size = columns * rows / 4;
inline constexpr std::size_t attribute_file_count = 45;

// ATTR_BLK, ATTR_LIN, ATTR_DIV and ATTR_CHR. `data` is all of a command but its first byte. Whatever a
// command counts beyond its packets, or places beyond the screen, is left out.
void set_blocks(Attributes& attributes, std::span<const u8> data);
void set_lines(Attributes& attributes, std::span<const u8> data);
void set_division(Attributes& attributes, std::span<const u8> data);
void set_cells(Attributes& attributes, std::span<const u8> data);

void load_file(Attributes& attributes, std::span<const u8> file);

}  // namespace dotwire::sgb
