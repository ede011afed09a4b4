#pragma once

#include "devices/framing.h"

namespace dotwire::sgb {

// `framing`, with Dotwire's own border if it has none.
Framing with_a_border(Framing framing);

}  // namespace dotwire::sgb
