#pragma once

#include <filesystem>

#include "core/platform/file_lock.h"

namespace dotwire {

// The sole use of a save file, by whatever name or link, for as long as this object lives. Every
// writer of a save takes one. It leaves nothing on disk and ends with its process.
class SaveClaim {
public:
    // Of `usual` if nobody has it, else of NAME.player2.sav and so on.
    explicit SaveClaim(const std::filesystem::path& usual);
    // Throws Error if somebody has `file`.
    static SaveClaim exactly(const std::filesystem::path& file);

    // Call it after replacing the file, so that hard links to the new one are covered.
    void renew();

    const std::filesystem::path& path() const { return path_; }
    // 1 for the usual file.
    int player() const { return player_; }

private:
    SaveClaim() = default;
    bool take(const std::filesystem::path& file);

    // Locks on the name, on the name that its symbolic links lead to, and on the file itself.
    FileLock name_;
    FileLock target_;
    FileLock content_;
    std::filesystem::path path_;
    int player_ = 1;
};

}  // namespace dotwire
