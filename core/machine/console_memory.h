#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "devices/types.h"

namespace dotwire {

class Board;

// A console's memory from outside, between two runs. Whatever the console has put off is done first,
// so a change has the same effect on every engine.
class ConsoleMemory {
public:
    explicit ConsoleMemory(Board& board) : board_(&board) {}

    // Has no side effects, and also reads where the CPU would be locked out.
    u8 peek(u16 address) const;
    // RAM is changed directly: in `bank`, or else in the one that is mapped. Where there is no such RAM
    // nothing happens. Any other address gets a write as from the CPU.
    void poke(u16 address, u8 value, std::optional<u8> bank = std::nullopt) const;
    // The console sees these bytes in place of its cartridge's ROM; with null, that ROM again.
    void show_rom(std::shared_ptr<const std::vector<u8>> rom) const;

private:
    Board* board_;
};

}  // namespace dotwire
