#pragma once

#include "core/debug/location.h"
#include "core/debug/source/type.h"

namespace dotwire {
class Board;
}

namespace dotwire::debug {

// A variable, or a part of one, as it is now. It lasts as long as the DebugInfo that it came from.
struct Object {
    const Type* type = nullptr;
    // With none, it is in `registers`: a letter for each byte, the lowest first.
    std::optional<Location> address{};
    std::string_view registers{};

    // Throws CommandError for one in registers.
    Location location() const;
    // Of a scalar. A float loses its fraction.
    i64 number(Board& board) const;

    Object member(const Type::Member& member) const { return {member.type, location() + member.offset}; }
    // Of an array, or from where a pointer points. As in C, no bound is checked.
    Object element(Board& board, i64 index) const;

    // Such as "12", "$C0A1" or "{x = 1, y = {2, 3}}". A long one ends in "...".
    std::string text(Board& board) const;
};

}  // namespace dotwire::debug
