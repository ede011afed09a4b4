#pragma once

#include "cli/command.h"
#include "core/formats/battery/save_layout.h"

namespace dotwire::cli {

// --save-order, ending in `suffix`.
Parameter save_order_parameter(const std::string& suffix, WordOrder& order);

}  // namespace dotwire::cli
