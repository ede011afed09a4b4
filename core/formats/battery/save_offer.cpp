#include "core/formats/battery/save_offer.h"

#include "core/platform/file_io.h"

namespace dotwire {
namespace {

namespace fs = std::filesystem;

// The name without the hash of the folder.
std::string game_name_in(const fs::path& fallback) {
    const std::string stem = fallback.stem().string();
    return stem.substr(0, stem.rfind('-'));
}

std::optional<SaveOffer> offer_of(const fs::path& file, const FallbackSave& own) {
    const std::optional<SaveOrigin> origin = SaveOrigin::of(file);
    if (!origin) {
        // Of an earlier release, so the name is all there is to go by.
        return game_name_in(file) == game_name_in(own.path())
                   ? std::optional(SaveOffer{.file = file, .origin = {}, .written = time_written(file)})
                   : std::nullopt;
    }
    if (origin->game != own.origin().game && origin->usual != own.origin().usual) {
        return std::nullopt;
    }
    const bool stranded =
        !file_exists(origin->usual.parent_path()) || file.stem() != name_in_data_folder(origin->usual);
    return SaveOffer{
        .file = file, .origin = origin->usual, .written = time_written(file), .stranded = stranded};
}

enum class Content : u8 { Unusable, Same, Different };

Content compare(const fs::path& file, const Cartridge& played) {
    try {
        Cartridge other = played;
        if (decode_battery_save(read_file(file, largest_save_file), std::nullopt, other) != SaveFit::Exact) {
            return Content::Unusable;
        }
        return std::ranges::equal(other.ram(), played.ram()) ? Content::Same : Content::Different;
    } catch (const Error&) {
        return Content::Unusable;
    }
}

}  // namespace

std::optional<SaveOffer> SaveOffers::find(const FallbackSave& own, const Cartridge& played,
                                          WallTime written) const {
    std::optional<SaveOffer> newest;
    std::error_code error;
    for (const fs::directory_entry& entry : fs::directory_iterator(own.path().parent_path(), error)) {
        const fs::path& file = entry.path();
        std::optional<SaveOffer> offer =
            file.extension() == ".sav" && file != own.path() ? offer_of(file, own) : std::nullopt;
        if (!offer || is_closed(*offer)) {
            continue;
        }
        offer->newer = offer->written >= written;
        // Copying a folder, or playing on, makes a stale save look new. So age rules out only a save
        // that its own game will still find.
        const bool matters = offer->newer || offer->stranded || offer->origin.empty();
        const Content content = compare(file, played);
        if (content == Content::Same) {
            close(*offer);
        } else if (content == Content::Different && matters &&
                   (!newest || offer->written > newest->written)) {
            newest = std::move(offer);
        }
    }
    return newest;
}

void SaveOffers::close(const SaveOffer& offer) const {
    mark(fingerprint_of_file(offer.file));
}

void SaveOffers::close_for_good(const SaveOffer& offer) const {
    close(offer);
    if (!offer.stranded) {
        mark(offer.file.stem().string());
    }
}

bool SaveOffers::is_closed(const SaveOffer& offer) const {
    std::error_code error;
    return fs::is_regular_file(answers_ / fingerprint_of_file(offer.file), error) ||
           (!offer.stranded && fs::is_regular_file(answers_ / offer.file.stem(), error));
}

void SaveOffers::mark(const std::string& name) const {
    std::error_code error;
    fs::create_directories(answers_, error);
    try {
        create_file(answers_ / name);
    } catch (const Error&) {
        // The offer is then made again, which loses nothing.
    }
}

}  // namespace dotwire
