#pragma once

#include <string>

#include "core/debug/trail.h"
#include "core/session/session.h"

namespace dotwire::debug {

// Text with one console's registers, calls and last instructions, and the session's state in Base64.
std::string make_crash_report(Session& session, std::size_t console, const Trail& trail,
                              const Symbols& symbols);

}  // namespace dotwire::debug
