#pragma once

#include <optional>

#include "devices/ppu/line_painter.h"

namespace dotwire {

// The last byte that the fetchers of a plain line read from 8000-8FFF, if they read any. On a CGB
// that byte stays latched, and a disturbed read on a later line can pick it up. The line's objects
// are in order of X.
std::optional<u8> last_read_from_lower_tiles(const PlainLine& line);

}  // namespace dotwire
