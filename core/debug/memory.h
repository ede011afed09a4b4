#pragma once

#include <array>
#include <span>
#include <vector>

#include "core/debug/location.h"

namespace dotwire {
class Board;
}

// A console's memory as a debugger reaches it: any bank, at any time, with no side effects.
namespace dotwire::debug {

// All its banks.
std::span<u8> video_ram(Board& board);

// The address with the bank that is mapped there.
Location locate(Board& board, u16 address);

// FF in a bank that the console doesn't have.
u8 read_memory(Board& board, Location location);
// As many bytes as the longest instruction has.
std::array<u8, 3> read_code(Board& board, Location location);
// Up to a zero byte.
std::string read_text(Board& board, Location start, int longest = 255);

// Changes the bytes, in ROM too. A hardware register is written as the CPU would.
// Throws CommandError, and changes nothing, if there is no memory for one of them.
void write_memory(Board& board, Location start, std::span<const u8> bytes);

// One bank of one memory.
struct Area {
    std::string_view name;
    int number;
    Location start;
    std::size_t size;
};
// Named rom, vram, sram, wram, oam, io and hram.
std::vector<Area> areas_of(Board& board);
std::vector<u8> read_area(Board& board, const Area& area);

}  // namespace dotwire::debug
