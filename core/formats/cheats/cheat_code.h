#pragma once

#include <optional>
#include <string_view>
#include <variant>
#include <vector>

#include "core/text/message.h"
#include "devices/types.h"

namespace dotwire {

// Game Genie, ABC-DEF or ABC-DEF-GHI: reads of a ROM address give another value.
struct RomCheat {
    u16 address;
    u8 value;
    // Only in the banks that hold this there.
    std::optional<u8> original;

    bool operator==(const RomCheat&) const = default;
};

// GameShark, TTVVLLHH: a byte from 8000 up is written again every frame.
struct RamCheat {
    u16 address;
    u8 value;
    // Without one, whichever bank is mapped.
    std::optional<u8> bank;

    bool operator==(const RamCheat&) const = default;
};

using CheatCode = std::variant<RomCheat, RamCheat>;

// One code, or several joined by +, commas or white space, which may also part the groups of one code.
// Throws an Error that quotes a bad one.
std::vector<CheatCode> parse_cheat_codes(std::string_view text);
bool are_cheat_codes(std::string_view text);

}  // namespace dotwire
