#pragma once

#include <atomic>

#include "core/formats/battery/battery_store.h"
#include "core/formats/battery/save_watcher.h"
#include "core/runtime/storage.h"

namespace dotwire {

class Console;
struct FrontendChannels;

struct SavePlaces {
    // NAME.sav, or empty for a game that has no file.
    std::filesystem::path usual;
    std::filesystem::path data_folder;
    // A save that is to take the place of the usual one, if any.
    std::filesystem::path import{};
};

// Gets a running game's battery save onto the disk soon after each change. Destroying it waits for
// the writes that it has begun, and frees the save file for others.
class BatteryKeeper {
public:
    static constexpr std::chrono::milliseconds check_interval{500};

    // Gives `cartridge` its save, and adds to `notes` what the player should know of that.
    BatteryKeeper(const SavePlaces& places, Cartridge& cartridge, FrontendChannels& channels, Notes& notes);

    // Called after every frame; looks for a change once in each check_interval.
    void check(Console& console, HostClock::time_point now);
    // For when the console stops running.
    void flush(Console& console);
    // Call it before anything takes the console back in time. If that changes the save, the save as it
    // stands now is added to the older ones.
    void before_going_back(Console& console);

    // 1 for NAME.sav, 2 for NAME.player2.sav...
    int player() const { return store_.player(); }
    const std::filesystem::path& older_saves_folder() const { return store_.older_saves_folder(); }

    // Ask before the console runs. To accept it, open the game again with SavePlaces::import.
    const std::optional<SaveOffer>& offer() const { return store_.offer(); }
    void decline_offer();

private:
    struct Newest {
        std::vector<u8> bytes;
        SaveWatcher watcher;
    };

    void keep_newest_if_replaced(Console& console);
    void write(Console& console);

    FrontendChannels& channels_;
    BatteryStore store_;
    SaveWatcher watcher_;
    // From before the console went back, until it runs forward again.
    std::optional<Newest> newest_;
    HostClock::time_point next_check_;
    std::atomic<bool> write_failed_ = false;
    Storage storage_;
};

}  // namespace dotwire
