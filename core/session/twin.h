#pragma once

#include "core/session/session.h"

namespace dotwire {

// Null if nothing is plugged in, or an outside program.
std::unique_ptr<LinkDevice> blank_device_of(const Session& session);

// Consoles of the same cartridges and models in the same state, which are neither seen nor heard. Whatever
// is done to them leaves `session` as it is.
std::unique_ptr<Session> twin_of(Session& session);

}  // namespace dotwire
