#pragma once

#include "devices/types.h"

namespace dotwire {

class Session;

// A century. No console has run for longer.
inline constexpr Time oldest_clock = 100LL * 365 * 24 * 3600 * dots_per_second;

// Whether fields that came from outside, each within its own range, also agree with each other well
// enough to be run. Every settled session does. Ask before restored(), which relies on it.
bool is_coherent(Session& session);

}  // namespace dotwire
