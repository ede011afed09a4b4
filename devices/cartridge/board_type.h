#pragma once

#include <vector>

#include "devices/cartridge/header.h"

namespace dotwire {

bool is_known_board_type(u8 code);

constexpr bool is_sachen(MapperKind mapper) {
    return mapper == MapperKind::SachenMmc1 || mapper == MapperKind::SachenMmc2;
}

// Which of Sachen's mappers would make a header of the ROM's first bytes. None if it needs neither.
MapperKind find_sachen_mapper(std::span<const u8> rom);

// The offset of the bank that is mapped at 0000 at power-on.
std::size_t find_boot_bank(std::span<const u8> rom, const std::optional<BoardSpec>& board);

// Puts an MMM01's menu at the end of the chip, where some dumps don't have it. Leaves other ROMs alone.
void put_menu_last(std::vector<u8>& rom, const std::optional<BoardSpec>& board);

// Works out the chips on the board from header.type and, where that is known to mislead, from the
// content. Sets the mapper, unless it is Sachen's already, the RAM size and the has_ flags.
void identify_board(std::span<const u8> rom, u8 ram_size_code, Header& header);
// The same for a board that is known.
void adopt_board(const BoardSpec& board, Header& header);

}  // namespace dotwire
