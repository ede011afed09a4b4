#pragma once

#include "core/runtime/live_session.h"

namespace dotwire {

// Whether `state` is of this lone game, and holds the very battery save that `cartridge` has. If it
// doesn't, the player has saved since, here or in another emulator.
bool can_resume(const Cartridge& cartridge, std::span<const u8> state);

// Loads a state, but leaves the cartridge's clock alone: it has counted the time away.
Notes resume(LiveSession& live, std::span<const u8> state, const std::filesystem::path& name);

}  // namespace dotwire
