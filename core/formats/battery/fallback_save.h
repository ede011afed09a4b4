#pragma once

#include <filesystem>
#include <optional>
#include <span>
#include <string>

#include "core/formats/battery/save_file.h"

namespace dotwire {

// What a save is called in the data folder. Games in different folders may share a name.
std::string name_in_data_folder(const std::filesystem::path& usual);
std::filesystem::path fallback_for(const std::filesystem::path& usual,
                                   const std::filesystem::path& data_folder);

// A word that tells contents apart. That of a file which cannot be read is empty.
std::string fingerprint_of(std::span<const u8> bytes);
std::string fingerprint_of_file(const std::filesystem::path& file);

// Where a fallback save comes from. It is kept beside that save; those of 0.2.0 and before have none.
struct SaveOrigin {
    // The ROM's fingerprint, and the number of the player.
    std::string game;
    // The fingerprint of the usual file from which the fallback goes on.
    std::string parent;
    std::filesystem::path usual;

    std::string text() const;
    static std::optional<SaveOrigin> parse(std::string_view text);
    static std::optional<SaveOrigin> of(const std::filesystem::path& fallback);
};

// Removes its origin too.
void remove_fallback(const std::filesystem::path& fallback);

// The file in the data folder that takes a save while the usual one cannot.
class FallbackSave {
public:
    // A fallback that does not go on from what `usual` holds now is of another playthrough, or
    // has been overtaken. It is moved aside, where find_offer() finds it.
    FallbackSave(const std::filesystem::path& usual, const std::filesystem::path& data_folder);

    const std::filesystem::path& path() const { return path_; }
    // Whether it holds the save that follows the usual file's.
    bool is_ahead() const;

    const SaveOrigin& origin() const { return origin_; }
    void set_game(const Cartridge& cartridge, int player);
    // Call it after writing the usual file.
    void follow_usual() { origin_.parent = fingerprint_of_file(origin_.usual); }

    // Throws Error.
    void store(std::span<const u8> bytes);

private:
    bool is_newer() const;
    void move_aside() const;

    std::filesystem::path path_;
    SaveOrigin origin_;
};

}  // namespace dotwire
