#include "ui/play/state_slots.h"

#include <QLocale>

#include "core/formats/state/state_file.h"
#include "core/platform/file_io.h"
#include "ui/common/messages.h"
#include "ui/common/plain_text.h"
#include "ui/play/game_files.h"
#include "ui/play/playback.h"
#include "ui/play/player.h"

namespace dotwire {
namespace {

namespace fs = std::filesystem;

std::vector<u8> read_state(const fs::path& file) {
    return read_file(file, largest_state_file);
}

void move_file(const fs::path& from, const fs::path& to) {
    std::error_code error;
    fs::rename(from, to, error);
    if (error) {
        throw Error(translatable("core", "%1 cannot be written: %2."), to, error.message());
    }
}

// Each further game adds a folder. A state holds every save, so it must not be loaded into another copy.
fs::path folder_of(const std::vector<Player*>& players) {
    fs::path folder = players.front()->open_game().states_folder();
    for (auto player = players.begin() + 1; player != players.end(); ++player) {
        const OpenGame& game = (*player)->open_game();
        const auto usual_copy = 1 + std::count_if(players.begin(), player, [&](const Player* earlier) {
                                    return game_id(earlier->game()) == game_id(game.game());
                                });
        folder = named_after(game.game(), folder, "with-",
                             game.copy() == usual_copy ? "" : "-player" + std::to_string(game.copy()));
    }
    return folder;
}

}  // namespace

fs::path StateSlots::file_of(int number) const {
    fs::path folder = folder_of(player_.players());
    if (const NetLink& network = player_.playback()->network(); !network.status().lineup_id.empty()) {
        folder /= "network-" + network.status().lineup_id;
    } else if (network.playing()) {
        // The host's is named as for two windows, so those can go on from the same states.
        const std::string prefix = player_.status().place == 0 ? "with-" : "as-guest-of-";
        folder = network.partners_game().empty() ? named_after(player_.game(), folder, prefix)
                                                 : folder / (prefix + network.partners_game());
    }
    return folder / ("slot-" + std::to_string(number) + ".state");
}

fs::path StateSlots::file_to_read(int number) const {
    player_.playback()->files().wait();
    return file_of(number);
}

QString StateSlots::Slot::description() const {
    if (saved_at.isValid()) {
        return QLocale().toString(saved_at, QLocale::ShortFormat);
    }
    return used ? tr("Cannot be read") : tr("Empty");
}

StateSlots::Slot StateSlots::slot(int number) const {
    const fs::path file = file_to_read(number);
    Slot slot{.used = file_exists(file),
              .can_undo = file_exists(earlier_version_of(file)),
              .saved_at = {},
              .pictures = {}};
    try {
        if (std::optional<StateSummary> summary = summarize_state(read_state(file))) {
            slot.saved_at = QDateTime::fromSecsSinceEpoch(summary->saved_at);
            slot.pictures = std::move(summary->pictures);
            // A partner's console is not drawn on this computer.
            if (player_.session().in_match() && slot.pictures.size() > 1) {
                slot.pictures = {slot.pictures[player_.status().place]};
            }
        }
    } catch (const Error&) {
        // Loading it would say why.
    }
    return slot;
}

int StateSlots::current() const {
    return player_.players().front()->open_game().settings()->get(setting::state_slot);
}

void StateSlots::set_current(int number) const {
    player_.players().front()->open_game().settings()->set(setting::state_slot, number);
}

void StateSlots::choose(int number) const {
    set_current((number - 1 + state_slots) % state_slots + 1);
    player_.tell(tr("Slot %1: %2").arg(current()).arg(slot(current()).description()));
}

void StateSlots::save(int number) const {
    player_.write(tr("State %1 saved").arg(number),
                  [file = file_of(number), state = player_.session().encode()] {
                      write_state_keeping_earlier(file, state);
                  });
}

void StateSlots::load(int number) const {
    load_slot(number, tr("State %1 loaded").arg(number), KeptOnLoad::Nothing);
}

void StateSlots::load_keeping_save(int number) const {
    load_slot(number, tr("State %1 loaded, and your save kept").arg(number), KeptOnLoad::BatterySave);
}

void StateSlots::load_slot(int number, const QString& done, KeptOnLoad kept) const {
    if (const fs::path file = file_to_read(number); file_exists(file)) {
        load_file(file, done, kept);
    } else {
        player_.tell(tr("State %1 is empty").arg(number));
    }
}

void StateSlots::remove(int number) const {
    const fs::path file = file_to_read(number);
    if (file_exists(file)) {
        player_.write(tr("State %1 deleted").arg(number),
                      [file] { move_file(file, earlier_version_of(file)); });
    } else {
        player_.tell(tr("State %1 is empty").arg(number));
    }
}

void StateSlots::undo_save(int number) const {
    const fs::path file = file_to_read(number);
    const fs::path earlier = earlier_version_of(file);
    if (!file_exists(earlier)) {
        player_.tell(tr("State %1 has nothing to undo").arg(number));
        return;
    }
    player_.write(tr("State %1 is back to what it held before").arg(number), [file, earlier] {
        if (!file_exists(file)) {
            move_file(earlier, file);
            return;
        }
        const std::vector<u8> newer = read_state(file);
        replace_file(file, read_state(earlier));
        replace_file(earlier, newer);
    });
}

void StateSlots::save_to(const fs::path& file) const {
    player_.write(tr("State saved as %1").arg(printable(to_qstring(file.filename()))),
                  [file, state = player_.session().encode()] { replace_file(file, state); });
}

void StateSlots::load_from(const fs::path& file) const {
    player_.playback()->files().wait();
    load_file(file, tr("%1 loaded").arg(printable(to_qstring(file.filename()))));
}

void StateSlots::undo_load() const {
    if (player_.session().status().can_undo_load) {
        player_.attempt(tr("Load undone"), [&] { follow_load(player_.session().undo_load()); });
    }
}

void StateSlots::resume() const {
    const ResumePoint* point = player_.resume_offer();
    if (point == nullptr) {
        return;
    }
    // Until a button is pressed, whatever the game writes to its RAM is no progress.
    if (!player_.session().can_resume(point->state) && player_.status().played) {
        player_.withdraw_resume_offer();
        player_.tell(tr("Not resumed: the game has saved since then"));
        return;
    }
    player_.attempt(tr("Resumed"), [&] {
        const fs::path name = ResumePoint::file_in(player_.open_game().states_folder());
        follow_load(player_.session().load(point->state, name, KeptOnLoad::Clock));
    });
}

void StateSlots::resume_earlier() const {
    const fs::path file = earlier_version_of(ResumePoint::file_in(player_.open_game().states_folder()));
    if (file_exists(file)) {
        load_file(file, tr("Resumed"), KeptOnLoad::Clock);
    } else {
        player_.tell(tr("This game has no earlier place to resume from"));
    }
}

void StateSlots::load_file(const fs::path& file, const QString& done, KeptOnLoad kept) const {
    // In a match this only asks the partner.
    player_.attempt(player_.session().in_match() ? QString() : done,
                    [&] { follow_load(player_.session().load(read_state(file), file, kept)); });
}

void StateSlots::follow_load(const Notes& notes) const {
    for (const Message& note : notes) {
        player_.tell(translated(note));
    }
    player_.withdraw_resume_offer();
}

}  // namespace dotwire
