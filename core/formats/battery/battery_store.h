#pragma once

#include <filesystem>
#include <optional>
#include <span>
#include <vector>

#include "core/formats/battery/fallback_save.h"
#include "core/formats/battery/older_saves.h"
#include "core/formats/battery/save_claim.h"
#include "core/formats/battery/save_file.h"
#include "core/formats/battery/save_offer.h"

namespace dotwire {

// Where one running cartridge keeps its battery save, whatever the disk does. Its functions wait
// for the disk, and are for one thread at a time.
class BatteryStore {
public:
    // `usual` is NAME.sav. While another store, in any process, has that file, this one takes
    // NAME.player2.sav and so on: destroy a game's old store before opening the game again.
    // `data_folder` takes the older saves, and the save itself when `usual` cannot be written.
    BatteryStore(const std::filesystem::path& usual, const std::filesystem::path& data_folder);

    // Gives the cartridge its save, if there is one, and the time that has passed since.
    Notes load(Cartridge& cartridge, WallTime now);

    // What load() found that the player may want instead. Answer it with import_save() or
    // decline_offer(), or it is made again next time.
    const std::optional<SaveOffer>& offer() const { return offer_; }
    // The offered save stays where it is, and joins the older saves too.
    void decline_offer();
    // After load(): makes `file` the save and gives it to the cartridge, whose game should then start
    // anew. The save on disk joins the older saves. Throws Error, and then nothing has changed.
    Notes import_save(const std::filesystem::path& file, WordOrder order, Cartridge& cartridge, WallTime now);

    struct Outcome {
        // If false the bytes are on no disk: offer them again later.
        bool saved = false;
        // Each trouble is told once, not at every write.
        Notes notes;
    };
    // Takes the bytes of encode_battery_save().
    Outcome store(std::span<const u8> bytes);

    // Adds the save on disk to the older saves. The first store() does so too; call it before
    // anything else that replaces the player's progress, such as loading a state.
    void keep_older_save();
    // Adds these bytes of encode_battery_save() instead, unless an equal save is among them.
    // No number of calls to either pushes out the save with which the sitting began.
    void keep_older_save(std::span<const u8> bytes);
    // Newest first. Any of them can be read with SaveFile.
    std::vector<std::filesystem::path> older_saves() const { return older_.list(); }
    const std::filesystem::path& older_saves_folder() const { return older_.folder(); }

    // The file that has the latest save.
    const std::filesystem::path& path() const;
    // 1 for NAME.sav, 2 for NAME.player2.sav...
    int player() const { return claim_.player(); }

private:
    enum class Place : u8 { Usual, Fallback, Nowhere };

    void keep_opening_save(OlderSaves::Kind kind = OlderSaves::Kind::Opening);
    void check_usual() const;
    void store_in_usual(std::span<const u8> bytes, Notes& notes);
    void notice_other_writer(Notes& notes);
    void leave_copy(std::span<const u8> bytes);
    void tell_of(Place place, const Error& cause, Notes& notes);

    SaveClaim claim_;
    SaveFile usual_;
    FallbackSave fallback_;
    OlderSaves older_;
    SaveOffers offers_;
    std::optional<SaveOffer> offer_;
    // As it was before load().
    std::optional<Cartridge> blank_;
    // Set when the usual file could not be read, and so must not be replaced.
    std::optional<Error> usual_unreadable_;
    bool latest_in_fallback_ = false;
    // The usual file was taken away or exchanged in play, perhaps to where the game will be opened next.
    bool usual_moved_ = false;
    Place place_told_ = Place::Usual;
    bool opening_save_kept_ = false;
};

}  // namespace dotwire
