#pragma once

#include <QCoreApplication>
#include <QDateTime>
#include <filesystem>
#include <span>
#include <vector>

#include "core/runtime/commands.h"
#include "devices/picture.h"

namespace dotwire {

class Player;

// The states on disk of a player's session. What happens, well or badly, is told to that player.
class StateSlots {
    Q_DECLARE_TR_FUNCTIONS(StateSlots)

public:
    struct Slot {
        // When it was saved, or why that can't be said.
        QString description() const;

        bool used = false;
        // It held something else before its last save, or was deleted.
        bool can_undo = false;
        // These are missing if the file is damaged or too new.
        QDateTime saved_at;
        std::vector<Picture> pictures;
    };

    explicit StateSlots(Player& player) : player_(player) {}

    // Slots count from 1. A pair of linked games has ten of its own.
    Slot slot(int number) const;
    // The game remembers it: the first player's, of a link.
    int current() const;
    void set_current(int number) const;
    // Also tells what the slot holds. Past either end, it goes round.
    void choose(int number) const;

    void save(int number) const;
    void load(int number) const;
    // Leaves the battery save as it is.
    void load_keeping_save(int number) const;
    void remove(int number) const;
    // Exchanges a slot with what it held before its last save, even in an earlier run, or brings back a
    // deleted state.
    void undo_save(int number) const;

    void save_to(const std::filesystem::path& file) const;
    void load_from(const std::filesystem::path& file) const;
    void undo_load() const;

    // Takes the player's offer to resume.
    void resume() const;
    // Loads the resume point that the latest replaced.
    void resume_earlier() const;

private:
    // This waits until no state is on its way to the disk.
    std::filesystem::path file_to_read(int number) const;
    std::filesystem::path file_of(int number) const;
    void load_slot(int number, const QString& done, KeptOnLoad kept) const;
    void load_file(const std::filesystem::path& file, const QString& done,
                   KeptOnLoad kept = KeptOnLoad::Nothing) const;
    void follow_load(const Notes& notes) const;

    Player& player_;
};

}  // namespace dotwire
