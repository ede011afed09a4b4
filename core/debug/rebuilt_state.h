#pragma once

#include <filesystem>

#include "core/session/session.h"

namespace dotwire::debug {

// For a state that Dotwire saved with other builds of the session's games, known by their titles: the same
// state as one of these builds. Nothing for any other file. Throws Error if it is too new.
std::optional<std::vector<u8>> adopt_state(std::span<const u8> state, Session& session,
                                           const std::filesystem::path& name);

}  // namespace dotwire::debug
