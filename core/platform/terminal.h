#pragma once

#include <cstdio>
#include <optional>

namespace dotwire {

bool is_terminal(std::FILE* stream);
// False while a shell runs this program in the background of that terminal.
bool is_in_foreground(std::FILE* terminal);
std::optional<std::size_t> columns_of(std::FILE* terminal);

}  // namespace dotwire
