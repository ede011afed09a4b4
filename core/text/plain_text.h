#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "devices/types.h"

namespace dotwire {

// `text` as valid UTF-8 on one line, with \xNN for every byte that a terminal could act on.
std::string printable(std::string_view text);

// The lines of a text file, however its editor saved it: with or without a byte-order mark, as
// UTF-8, UTF-16 or UTF-32, with any line ending. Spaces of other widths become plain ones.
std::vector<std::string> decode_lines(std::span<const u8> bytes);

std::string_view trimmed(std::string_view text);
// Changes ASCII letters only.
std::string lower_case(std::string_view text);

}  // namespace dotwire
