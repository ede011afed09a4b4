#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "devices/types.h"

namespace dotwire {

// `text` as valid UTF-8 on one line, with \xNN for every byte that a terminal could act on.
std::string printable(std::string_view text);

void append_utf8(std::string& text, char32_t code);
// Spaces of other widths become plain ones.
std::string with_plain_spaces(std::string_view text);

std::string_view trimmed(std::string_view text);
// Changes ASCII letters only.
std::string lower_case(std::string_view text);

}  // namespace dotwire
