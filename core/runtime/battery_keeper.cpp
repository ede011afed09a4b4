#include "core/runtime/battery_keeper.h"

#include <ctime>

#include "core/formats/battery/save_layout.h"
#include "core/machine/console.h"
#include "core/runtime/frontend_channels.h"

namespace dotwire {
namespace {

const Cartridge& with_save(BatteryStore& store, const SavePlaces& places, Cartridge& cartridge,
                           Notes& notes) {
    const WallTime now = std::time(nullptr);
    std::ranges::copy(store.load(cartridge, now), std::back_inserter(notes));
    try {
        if (!places.import.empty()) {
            std::ranges::copy(store.import_save(places.import, WordOrder::LowFirst, cartridge, now),
                              std::back_inserter(notes));
            notes.emplace_back(
                translatable("core", "The game has started again with the save that you chose."));
        }
    } catch (const Error& error) {
        notes.push_back(error.message());
    }
    return cartridge;
}

std::vector<u8> encoded(Console& console) {
    std::vector<u8> bytes;
    console.cartridge().catch_up(console.now());
    encode_battery_save(console.cartridge(), std::time(nullptr), bytes);
    return bytes;
}

}  // namespace

BatteryKeeper::BatteryKeeper(const SavePlaces& places, Cartridge& cartridge, FrontendChannels& channels,
                             Notes& notes)
    : channels_(channels),
      store_(places.usual, places.data_folder),
      watcher_(with_save(store_, places, cartridge, notes)) {}

void BatteryKeeper::check(Console& console, HostClock::time_point now) {
    keep_newest_if_replaced(console);
    newest_.reset();
    if (now < next_check_ || storage_.behind()) {
        return;
    }
    next_check_ = now + check_interval;
    if (watcher_.take_change(console.cartridge()) || write_failed_) {
        write(console);
    }
}

void BatteryKeeper::flush(Console& console) {
    keep_newest_if_replaced(console);
    // Pauses and changes of speed have taken a cartridge's clock off the host's time.
    const bool has_clock = console.cartridge().header().has_clock;
    if (watcher_.take_change(console.cartridge()) || write_failed_ || has_clock) {
        write(console);
    }
}

void BatteryKeeper::before_going_back(Console& console) {
    keep_newest_if_replaced(console);
    if (watcher_.take_change(console.cartridge())) {
        write(console);
    }
    newest_ = {encoded(console), SaveWatcher(console.cartridge())};
}

void BatteryKeeper::keep_newest_if_replaced(Console& console) {
    if (newest_ && newest_->watcher.take_change(console.cartridge())) {
        storage_.post([this, bytes = std::move(newest_->bytes)] { store_.keep_older_save(bytes); });
        newest_.reset();
    }
}

void BatteryKeeper::decline_offer() {
    storage_.post([this] { store_.decline_offer(); });
}

void BatteryKeeper::write(Console& console) {
    storage_.post([this, bytes = encoded(console)] {
        BatteryStore::Outcome outcome = store_.store(bytes);
        write_failed_ = !outcome.saved;
        for (Message& note : outcome.notes) {
            channels_.storage_troubles.enqueue(std::move(note));
        }
        if (!outcome.notes.empty()) {
            channels_.wake_event.notify();
        }
    });
}

}  // namespace dotwire
