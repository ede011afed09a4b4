#pragma once

#include <QCoreApplication>
#include <QDateTime>
#include <filesystem>
#include <vector>

#include "devices/types.h"

namespace dotwire {

class Cartridge;

// The state in which a game was last closed, for as long as the player may go back to it.
struct ResumeOffer {
    // Empty unless `file` has a state with the very battery save that `cartridge` has.
    static ResumeOffer find(const std::filesystem::path& file, const Cartridge& cartridge);

    explicit operator bool() const { return !state.empty(); }

    std::vector<u8> state;
    QDateTime saved_at;
    // Until a button is pressed, whatever the game writes to its RAM is no progress.
    bool played_since = false;
};

}  // namespace dotwire
