#pragma once

#include "core/debug/location.h"

namespace dotwire {
class Board;
}

namespace dotwire::debug {

class Symbols;

// Reads the messages that follow `ld d,d`, in the forms of no$gmb, BGB and GBDK's emu_debug.h.
class MessageReader {
public:
    // The text of the `ld d,d` at `here`, if it has one, with its values put in.
    std::optional<std::string> read(Board& board, Location here, const Symbols& symbols);

private:
    std::string with_values(std::string_view text, Board& board, const Symbols& symbols);
    std::string value_text(std::string_view text, Board& board, const Symbols& symbols);
    std::optional<i64> named_value(std::string_view name, Board& board) const;

    // The last %ZEROCLKS%.
    Time zeroed_at_ = 0;
};

}  // namespace dotwire::debug
