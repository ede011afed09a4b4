#pragma once

#include <filesystem>

#include "core/files/descriptor.h"

namespace dotwire {

// The sole use of a save file for as long as this object lives: of `usual` if nobody has it, else
// of NAME.player2.sav and so on. It leaves nothing on disk and ends with its process.
class SaveClaim {
public:
    explicit SaveClaim(const std::filesystem::path& usual);

    const std::filesystem::path& path() const { return path_; }
    // 1 for the usual file.
    int player() const { return player_; }

private:
    Descriptor folder_;
    std::filesystem::path path_;
    int player_ = 1;
};

}  // namespace dotwire
