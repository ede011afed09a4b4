#pragma once

#include "core/session/session.h"
#include "ui/play/player.h"
#include "ui/settings/bindings.h"

namespace dotwire::test {

// A copy of the session in which `player` plays, as it stands once all commands so far have been obeyed.
std::unique_ptr<Session> copy_of_session(Player& player);
Time time_of(Player& player);

// With the key that the settings give the player.
void hold_key(Player& player, Control control, bool down);

}  // namespace dotwire::test
