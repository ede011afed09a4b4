// What a game window's menus show.

#include <QFileInfo>
#include <QMenu>

#include "ui/actions/window_actions.h"
#include "ui/common/plain_text.h"
#include "ui/play/playback.h"
#include "ui/play/player.h"
#include "ui/play/state_slots.h"
#include "ui/play/video_capture.h"
#include "ui/window/game_window.h"

namespace dotwire {

void GameWindow::show_menu_state() {
    const bool networked = player_ && player_->playback()->network().active();
    actions_->enable([&](Needs needs) {
        switch (needs) {
        case Needs::NoNetwork: return !networked;
        case Needs::Game: return player_ != nullptr;
        case Needs::OwnGame: return player_ && !networked;
        case Needs::UnlinkedGame: return player_ && !linked() && !networked;
        case Needs::NoLink: return !linked() && !networked;
        case Needs::Link: return linked();
        case Needs::WindowLink: return linked() && !networked;
        case Needs::NetworkLink: return linked() && networked;
        default: return true;
        }
    });
    actions_->set_enabled(Action::RecentMenu, !settings_.recent_files().isEmpty());
    actions_->set_checked(Action::Mute, settings_.muted());
    actions_->set_checked(Action::FullScreen, isFullScreen());
    actions_->set_checked(Action::ShareWindow, settings_.get(setting::share_window));
    actions_->set_choice(Action::Scale, scale_);

    const ModelChoice model = player_ ? player_->model() : settings_.model();
    actions_->set_checked(Action::AutomaticModel, !model);
    actions_->set_choice(Action::ChooseModel, model ? static_cast<int>(*model) : -1);
    if (player_) {
        const Playback& playback = *player_->playback();
        const SessionStatus& status = player_->session().status();
        actions_->set_enabled(Action::UndoLoad, status.can_undo_load);
        actions_->set_enabled(Action::Resume, player_->resume_offer() != nullptr);
        actions_->set_choice(Action::Slot, StateSlots(*player_).current());
        actions_->set_checked(Action::FastForward, playback.pace() == Pace::Fast);
        actions_->set_checked(Action::SlowMotion, playback.pace() == Pace::Slow);
        actions_->set_checked(Action::RecordVideo, player_->video().recording() == VideoFormat::Mp4);
        actions_->set_checked(Action::RecordGif, player_->video().recording() == VideoFormat::Gif);
        actions_->set_checked(Action::RecordSound, player_->status().recording_sound);
        actions_->set_checked(Action::RecordButtons, player_->status().recording_buttons);
        actions_->set_checked(Action::Pause, status.paused);
        actions_->set_choice(Action::Speed, qRound(playback.speed() * 100));
        actions_->set_choice(Action::ChooseAudible, static_cast<int>(playback.audible()));
    }
}

void GameWindow::fill_recent_menu() {
    QMenu& menu = actions_->menu(Action::RecentMenu);
    menu.clear();
    menu.setToolTipsVisible(true);
    for (const QString& path : settings_.recent_files()) {
        menu.addAction(literal_label(QFileInfo(path).fileName()), this,
                       [this, path] { emit file_chosen(path); })
            ->setToolTip(literal_tool_tip(path));
    }
    menu.addSeparator();
    menu.addAction(tr("&Clear the list"), &settings_, &Settings::clear_recent_files);
}

}  // namespace dotwire
