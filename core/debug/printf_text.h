#pragma once

#include "core/debug/location.h"

namespace dotwire {
class Board;
}

namespace dotwire::debug {

// What GBDK's EMU_printf shows for this format, with its arguments one after another from `arguments` on.
std::string printf_text(Board& board, std::string_view format, Location arguments);

}  // namespace dotwire::debug
