#pragma once

#include <filesystem>
#include <optional>

#include "core/formats/battery/fallback_save.h"

namespace dotwire {

// A save of this cartridge that went to the data folder from another place, as when a folder is
// renamed in play. It may be of another playthrough, so only the player can choose.
struct SaveOffer {
    std::filesystem::path file;
    // The save in whose stead it was written. Empty if that is not known.
    std::filesystem::path origin;
    WallTime written = 0;
    // Than the save in play.
    bool newer = false;
    // No game will load it by itself any more.
    bool stranded = false;

    bool operator==(const SaveOffer&) const = default;
};

// Finds the offers for one save, and remembers which of them have been answered.
class SaveOffers {
public:
    explicit SaveOffers(std::filesystem::path answers_folder) : answers_(std::move(answers_folder)) {}

    // The newest that is still open, among the neighbours of `own`. `played` holds the save in play,
    // which was written at the time `written`.
    std::optional<SaveOffer> find(const FallbackSave& own, const Cartridge& played, WallTime written) const;

    // What the file holds now is not offered again.
    void close(const SaveOffer& offer) const;
    // Nor is what its own playthrough writes later.
    void close_for_good(const SaveOffer& offer) const;

private:
    bool is_closed(const SaveOffer& offer) const;
    void mark(const std::string& name) const;

    std::filesystem::path answers_;
};

}  // namespace dotwire
