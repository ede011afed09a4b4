#pragma once

#include "core/machine/jit/block.h"

namespace dotwire::jit {

// Narrows each instruction's flags_needed to what is read before it is written again. All flags
// count as read wherever compiled code may be left. Assumes that plain memory is accessed inline.
void drop_dead_flags(Block& block, const CodePage& page, const ModelTraits& model);

}  // namespace dotwire::jit
