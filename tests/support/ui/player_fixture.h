#pragma once

#include <QCoreApplication>

#include "core/formats/state/state_file.h"
#include "tests/support/panel.h"
#include "tests/support/scratch.h"
#include "tests/support/ui/played.h"
#include "ui/audio/audio_output.h"
#include "ui/common/plain_text.h"
#include "ui/play/battery_saves.h"
#include "ui/play/playback.h"
#include "ui/play/player.h"
#include "ui/play/state_slots.h"

namespace dotwire::test {

// A Player with the panel cartridge, and a home folder and settings of its own.
class PlayerFixture {
protected:
    PlayerFixture() { qputenv("PULSE_SERVER", "unix:" + to_qstring(home_.emplace() / "none").toUtf8()); }
    ~PlayerFixture() {
        player_.reset();
        let_audio_settle();
    }

    void start_afresh() {
        player_.reset();
        write_panel_rom(home_.emplace() / "panel.gb");
        qputenv("XDG_DATA_HOME", path("data").toUtf8());
        settings_.emplace(path("settings.ini"));
        notes_ = troubles_ = {};
        open();
    }

    QString path(const char* name) const { return to_qstring(*home_ / name); }
    StateSlots states() { return StateSlots(*player_); }
    void await_files() { player_->playback()->files().wait(); }
    double speed() { return player_->playback()->pacing().speed; }
    Time now() { return time_of(*player_); }
    Panel panel() {
        return read_panel(
            summarize_state(player_->session().encode()).value_or(StateSummary()).pictures.at(0));
    }

    BatterySaves saves() { return BatterySaves(*player_); }
    static int buttons_kept_by(Player& player, const std::filesystem::path& scratch_file) {
        BatterySaves(player).export_to(scratch_file);
        return saved_buttons(scratch_file);
    }
    int buttons_kept() { return buttons_kept_by(*player_, *home_ / "look.sav"); }

    // Paused, so that only play() makes time pass.
    void open() {
        player_.emplace(Game::open(path("panel.gb")), *settings_).session().set_paused(true);
        QObject::connect(&*player_, &Player::note, [this](const QString& text) { notes_ += text + '\n'; });
        QObject::connect(&*player_, &Player::trouble,
                         [this](const QString& text) { troubles_ += text + '\n'; });
        QCoreApplication::processEvents();
        play(20);
    }

    void play(int frames) {
        while (frames-- > 0) {
            player_->session().advance_frame();
        }
        player_->session().encode();
    }

    void tap(Control control) {
        hold_key(*player_, control, true);
        hold_key(*player_, control, false);
        play(6);
    }

    std::optional<Scratch> home_;
    std::optional<Settings> settings_;
    std::optional<Player> player_;
    QString notes_;
    QString troubles_;
};

}  // namespace dotwire::test
