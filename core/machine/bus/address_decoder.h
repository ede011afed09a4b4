#pragma once

#include "devices/cpu/cpu_bus.h"

namespace dotwire {
class Board;
}

// Takes each access of the CPU to the chip that answers it. Like the gates that it stands for, it has no
// state.
namespace dotwire::decoder {

u8 read(Board& board, Time when, u16 address);
u8 read_with_open_bus(Board& board, Time when, u16 address, u16 fetched_from, int cycles_ago);
inline u8 read(Board& board, Time when, u16 address, LastFetch last_fetch) {
    if (address < 0xC000) [[unlikely]] {
        return read_with_open_bus(board, when, address, last_fetch.address, last_fetch.cycles_ago);
    }
    return read(board, when, address);
}
void write(Board& board, Time when, u16 address, u8 value);
// The address is on the bus, but nothing is read or written.
void put_address(Board& board, Time when, u16 address);

// Until when an address that was just read keeps its value, if the CPU writes nothing.
Time steady_until(Board& board, Time when, u16 address);
// Has no side effects, and also reads where the CPU would be locked out.
u8 peek(Board& board, u16 address);
// Fills in the page table, by which the fast engines reach plain memory without asking.
void map_pages(Board& board);

}  // namespace dotwire::decoder
