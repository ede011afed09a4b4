#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "devices/types.h"

namespace dotwire::debug {

// Gives the value of an expression, or throws CommandError.
using Evaluator = std::function<i64(std::string_view)>;

bool is_mnemonic(std::string_view word);

// The bytes of one instruction that is to stand at `address`. It takes the syntax of RGBDS, and the
// older spellings with round brackets, hli and ldi. Throws CommandError.
std::vector<u8> assemble(std::string_view line, u16 address, const Evaluator& evaluate);

}  // namespace dotwire::debug
