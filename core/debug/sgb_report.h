#pragma once

#include <string>
#include <vector>

#include "devices/sgb/super_game_boy.h"

namespace dotwire::debug {

// A line for each of the last packets, oldest first: its frame, its command and its bytes.
std::vector<std::string> packet_lines(const sgb::PacketLog& log);
// A line for each palette.
std::vector<std::string> palette_lines(const sgb::Coloring& coloring);
// A line for each row of cells, with a digit for each cell.
std::vector<std::string> attribute_lines(const sgb::Coloring& coloring);

}  // namespace dotwire::debug
