#pragma once

#include <filesystem>
#include <span>
#include <vector>

#include "core/formats/battery/clock_footer.h"
#include "core/session/session.h"
#include "core/text/message.h"

namespace dotwire {

inline constexpr std::size_t largest_state_file = std::size_t{16} << 20;

// The file for a whole session: exact for Dotwire, and ending in BESS blocks for the first console.
std::vector<u8> encode_state(Session& session, WallTime now);

// Loads a state of any release of Dotwire, or one with BESS blocks. A console of another model
// than the state's is replaced by a new one, and two consoles get the state's cable or adapter. An accessory
// stays plugged in, and starts anew unless the state has it. Throws an Error with `name`, and changes
// nothing, if the state is damaged, too new, of another game or of another number of consoles, or unless the
// session can_undo().
Notes load_state(Session& session, std::span<const u8> file, const std::filesystem::path& name);

// What a list of states shows.
struct StateSummary {
    WallTime saved_at = 0;
    i64 frames = 0;
    // One for each console.
    std::vector<Picture> pictures;
};

// Nothing for a file that is damaged, too new or from another emulator.
std::optional<StateSummary> summarize_state(std::span<const u8> file);

}  // namespace dotwire
