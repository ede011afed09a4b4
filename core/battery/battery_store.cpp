#include "core/battery/battery_store.h"

#include <fmt/core.h>
#include <xxhash.h>

#include <utility>

#include "core/files/file_io.h"

namespace dotwire {
namespace {

namespace fs = std::filesystem;

// Games in different folders may share a name. Later releases must find these files again.
std::string name_in_data_folder(const fs::path& save) {
    constexpr std::size_t longest_stem = 200;
    std::error_code error;
    const std::string whole =
        fs::weakly_canonical(fs::absolute(save, error).parent_path(), error) / save.filename();
    return fmt::format("{}-{:08x}", save.stem().native().substr(0, longest_stem),
                       XXH32(whole.data(), whole.size(), 0));
}

}  // namespace

BatteryStore::BatteryStore(const fs::path& usual, const fs::path& data_folder)
    : claim_(usual),
      usual_(claim_.path()),
      fallback_(data_folder / "saves" / (name_in_data_folder(claim_.path()) + ".sav")),
      older_(data_folder / "older-saves" / name_in_data_folder(claim_.path())),
      latest_in_fallback_(fallback_is_newer()) {}

Notes BatteryStore::load(Cartridge& cartridge, WallTime now) {
    Notes notes;
    if (claim_.player() > 1) {
        notes.emplace_back(
            translatable("core",
                         "This cartridge is already being played, so this copy has a save of its own: %1."),
            usual_.path());
    }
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
            fallback_.load(cartridge, now, notes);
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
    return notes;
}

BatteryStore::Outcome BatteryStore::store(std::span<const u8> bytes) {
    keep_opening_save();
    Outcome outcome{.saved = true, .notes = {}};
    try {
        store_in_usual(bytes, outcome.notes);
    } catch (const Error& cause) {
        try {
            store_in_fallback(bytes, outcome.notes);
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
    usual_.store(bytes, notes);
    std::error_code error;
    fs::remove(fallback_.path(), error);
    latest_in_fallback_ = false;
    if (std::exchange(place_told_, Place::Usual) != Place::Usual) {
        notes.emplace_back(translatable("core", "Progress is saved in %1 again."), usual_.path());
    }
}

void BatteryStore::store_in_fallback(std::span<const u8> bytes, Notes& notes) {
    std::error_code error;
    fs::create_directories(fallback_.path().parent_path(), error);
    fallback_.store(bytes, notes);
    latest_in_fallback_ = true;
    // The usual file may be dated in the future, by another computer or by a clock that went back.
    if (!fallback_is_newer()) {
        fs::last_write_time(fallback_.path(),
                            fs::last_write_time(usual_.path(), error) + std::chrono::seconds(2), error);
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

bool BatteryStore::fallback_is_newer() const {
    // A file that is missing has the earliest time there is.
    std::error_code error;
    return fs::last_write_time(fallback_.path(), error) > fs::last_write_time(usual_.path(), error);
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

void BatteryStore::keep_opening_save() {
    if (!std::exchange(opening_save_kept_, true)) {
        older_.add_file(latest_in_fallback_ ? usual_.path() : fallback_.path(), OlderSaves::Kind::Opening);
        older_.add_file(path(), OlderSaves::Kind::Opening);
    }
}

}  // namespace dotwire
