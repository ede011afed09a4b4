#pragma once

#include "core/formats/state/state_file.h"

namespace dotwire {

// Whether `state` is of this lone game, and holds the very battery save that `cartridge` has. If it
// doesn't, the player has saved since, here or in another emulator.
bool can_resume(const Cartridge& cartridge, std::span<const u8> state);

// load_state() for a lone console, but it leaves the cartridge's clock alone: that has counted the time away.
Notes resume(Session& session, std::span<const u8> state, const std::filesystem::path& name);

// load_state(), but each cartridge's battery save stays as it is, with its clock.
Notes load_keeping_saves(Session& session, std::span<const u8> state, const std::filesystem::path& name);

// The state that one console would have with no other linked to it.
std::vector<u8> encode_alone(Session& session, std::size_t console, WallTime now);

}  // namespace dotwire
