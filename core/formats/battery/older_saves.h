#pragma once

#include <filesystem>
#include <optional>
#include <span>
#include <vector>

#include "devices/types.h"

namespace dotwire {

// A folder with copies of one game's earlier battery saves.
class OlderSaves {
public:
    // Each kind has room of its own, so that a run of one cannot push out the other.
    enum class Kind : u8 {
        // The save with which a sitting began.
        Opening,
        // One that a state, a rewind or another program's save took the place of.
        Replaced,
        // The one that the player had before choosing another.
        BeforeImport,
    };
    static constexpr int most_opening = 8;
    static constexpr int most_replaced = 24;
    static constexpr int most_before_import = 32;

    static Kind kind_of(const std::filesystem::path& copy);

    explicit OlderSaves(std::filesystem::path folder) : folder_(std::move(folder)) {}

    // No two copies are equal. False if there is no room, which must not stop the save itself.
    bool add(std::span<const u8> bytes, Kind kind,
             std::optional<std::filesystem::file_time_type> written = {}) const;
    // False also if the file cannot be read.
    bool add_file(const std::filesystem::path& file, Kind kind) const;

    // Newest first.
    std::vector<std::filesystem::path> list() const;
    const std::filesystem::path& folder() const { return folder_; }

private:
    void trim(Kind kind) const;

    std::filesystem::path folder_;
};

}  // namespace dotwire
