#include "core/formats/battery/battery_store.h"

#include <utility>

#include "core/platform/file_io.h"

namespace dotwire {

namespace fs = std::filesystem;

BatteryStore::BatteryStore(const fs::path& usual, const fs::path& data_folder)
    : claim_(usual),
      usual_(claim_.path()),
      fallback_(claim_.path(), data_folder),
      older_(data_folder / "older-saves" / name_in_data_folder(claim_.path())),
      offers_(older_.folder() / "answered"),
      latest_in_fallback_(fallback_.is_ahead()) {}

Notes BatteryStore::load(Cartridge& cartridge, WallTime now) {
    Notes notes;
    if (claim_.player() > 1) {
        notes.emplace_back(
            translatable("core", "This game's save is in use, so this window has a save of its own: %1."),
            usual_.path());
    }
    blank_ = cartridge;
    fallback_.set_game(cartridge, claim_.player());
    // The usual file is read even when it is stale, to learn whether it may be replaced.
    Cartridge spare = cartridge;
    try {
        usual_.load(latest_in_fallback_ ? spare : cartridge, now, notes);
    } catch (const Error& error) {
        usual_unreadable_ = error;
        latest_in_fallback_ = file_exists(fallback_.path());
    }
    try {
        const fs::path retroarch_save = fs::path(usual_.path()).replace_extension(".srm");
        if (latest_in_fallback_) {
            SaveFile(fallback_.path()).load(cartridge, now, notes);
        } else if (!file_exists(usual_.path()) && file_exists(retroarch_save)) {
            SaveFile(retroarch_save).load(cartridge, now, notes);
            notes.emplace_back(translatable("core", "Loaded the save %1. Progress goes to %2."),
                               retroarch_save, usual_.path());
        }
    } catch (const Error& error) {
        notes.push_back(error.message());
    }

    try {
        check_usual();
    } catch (const Error& error) {
        tell_of(Place::Fallback, error, notes);
    }
    offer_ = offers_.find(fallback_, cartridge, time_written(path()));
    return notes;
}

void BatteryStore::decline_offer() {
    if (const std::optional<SaveOffer> offer = std::exchange(offer_, std::nullopt)) {
        older_.add_file(offer->file, OlderSaves::Kind::Replaced);
        offers_.close_for_good(*offer);
    }
}

Notes BatteryStore::import_save(const fs::path& file, WordOrder order, Cartridge& cartridge, WallTime now) {
    Notes notes;
    Cartridge imported = blank_.value_or(cartridge);
    SaveFile(file, order).import(imported, now, notes);
    std::vector<u8> bytes;
    encode_battery_save(imported, now, bytes);

    // Trying one older save after another must not push out those that are still to be tried.
    constexpr OlderSaves::Kind kind = OlderSaves::Kind::BeforeImport;
    keep_opening_save(kind);
    if (file_exists(path()) && !usual_unreadable_ && !older_.add_file(path(), kind)) {
        throw Error(translatable("core", "%1 was not loaded, because %2 has no room for a copy of %3."), file,
                    older_.folder(), path());
    }
    const Outcome outcome = store(bytes);
    if (!outcome.saved) {
        throw Error(translatable("core", "%1 was not loaded, because %2 cannot be written."), file, path());
    }
    notes.insert(notes.end(), outcome.notes.begin(), outcome.notes.end());
    cartridge = imported;
    if (offer_ && offer_->file == file) {
        offers_.close(*offer_);
        if (offer_->stranded) {
            remove_fallback(file);
        }
        offer_.reset();
    }
    return notes;
}

BatteryStore::Outcome BatteryStore::store(std::span<const u8> bytes) {
    keep_opening_save();
    Outcome outcome{.saved = true, .notes = {}};
    try {
        store_in_usual(bytes, outcome.notes);
    } catch (const Error& cause) {
        try {
            fallback_.store(bytes);
            latest_in_fallback_ = true;
            tell_of(Place::Fallback, cause, outcome.notes);
        } catch (const Error&) {
            outcome.saved = false;
            tell_of(Place::Nowhere, cause, outcome.notes);
        }
    }
    return outcome;
}

void BatteryStore::check_usual() const {
    if (usual_unreadable_) {
        throw Error(usual_unreadable_->message());
    }
    check_writable(usual_.path());
}

void BatteryStore::store_in_usual(std::span<const u8> bytes, Notes& notes) {
    check_usual();
    notice_other_writer(notes);
    usual_.store(bytes, notes);
    latest_in_fallback_ = false;
    claim_.renew();
    fallback_.follow_usual();
    remove_fallback(fallback_.path());
    if (usual_moved_) {
        leave_copy(bytes);
    }
    if (std::exchange(place_told_, Place::Usual) != Place::Usual) {
        notes.emplace_back(translatable("core", "Progress is saved in %1 again."), usual_.path());
    }
}

// A file manager, another emulator or a program that syncs folders takes no claim.
void BatteryStore::notice_other_writer(Notes& notes) {
    const std::string found = fingerprint_of_file(usual_.path());
    if (found == fallback_.origin().parent) {
        return;
    }
    usual_moved_ = true;
    if (found.empty()) {
        return;
    }
    if (!older_.add_file(usual_.path(), OlderSaves::Kind::Replaced)) {
        throw Error(translatable("core", "Another program changed %1, and there is no room for a copy."),
                    usual_.path());
    }
    notes.emplace_back(translatable("core", "Another program changed %1. What it wrote is kept in %2."),
                       usual_.path(), older_.folder());
}

void BatteryStore::leave_copy(std::span<const u8> bytes) {
    try {
        fallback_.store(bytes);
    } catch (const Error&) {
        // The save itself is on disk.
    }
}

void BatteryStore::tell_of(Place place, const Error& cause, Notes& notes) {
    if (std::exchange(place_told_, place) == place) {
        return;
    }
    notes.push_back(cause.message());
    notes.emplace_back(place == Place::Fallback
                           ? translatable("core", "Progress is saved in %1 instead.")
                           : translatable("core",
                                          "%1 cannot be written either, so progress is not being saved. Make "
                                          "room on the disk before you close the game."),
                       fallback_.path());
}

const fs::path& BatteryStore::path() const {
    return latest_in_fallback_ ? fallback_.path() : usual_.path();
}

void BatteryStore::keep_older_save() {
    keep_opening_save();
    older_.add_file(path(), OlderSaves::Kind::Replaced);
}

void BatteryStore::keep_older_save(std::span<const u8> bytes) {
    keep_opening_save();
    older_.add(bytes, OlderSaves::Kind::Replaced);
}

void BatteryStore::keep_opening_save(OlderSaves::Kind kind) {
    if (!std::exchange(opening_save_kept_, true)) {
        older_.add_file(latest_in_fallback_ ? usual_.path() : fallback_.path(), kind);
        older_.add_file(path(), kind);
    }
}

}  // namespace dotwire
