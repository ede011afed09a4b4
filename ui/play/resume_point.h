#pragma once

#include <QDateTime>
#include <filesystem>
#include <vector>

#include "devices/types.h"

namespace dotwire {

class Cartridge;

// The state in which a game was last closed.
struct ResumePoint {
    static std::filesystem::path file_in(const std::filesystem::path& states_folder);
    // Where a game that is being played leaves its state now and then.
    static std::filesystem::path checkpoint_in(const std::filesystem::path& states_folder);
    // A checkpoint that is still there is from a sitting that was never closed. This makes it the resume
    // point, as closing would have.
    static void recover_checkpoint(const std::filesystem::path& states_folder);
    // Empty unless the folder has one with the very battery save that `cartridge` has.
    static ResumePoint find(const std::filesystem::path& states_folder, const Cartridge& cartridge);

    explicit operator bool() const { return !state.empty(); }

    std::vector<u8> state;
    QDateTime saved_at;
};

}  // namespace dotwire
