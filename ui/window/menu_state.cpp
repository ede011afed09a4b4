#include "ui/window/menu_state.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QMenu>

#include "ui/actions/window_actions.h"
#include "ui/common/plain_text.h"
#include "ui/play/camera_feed.h"
#include "ui/play/playback.h"
#include "ui/play/player.h"
#include "ui/play/state_slots.h"
#include "ui/play/video_capture.h"

namespace dotwire {
namespace {

void show_camera_in_menus(WindowActions& actions, const CameraFeed& camera) {
    actions.set_checked(Action::CameraTestCard, camera.source() == CameraSource::TestCard);
    actions.set_checked(Action::CameraFile, camera.source() == CameraSource::File);
    actions.set_checked(Action::CameraWebcam, camera.source() == CameraSource::Webcam);
    if (!camera.available()) {
        // The items too, since each may have a shortcut.
        for (const Action action : {Action::CameraMenu, Action::CameraTestCard, Action::CameraFile,
                                    Action::CameraWebcam, Action::ExportPhotos}) {
            actions.set_enabled(action, false);
        }
    }
}

// It comes last, as it takes away some of what a game enables.
void show_accessory_in_menus(WindowActions& actions, const AccessoryStatus& accessory) {
    using enum Action;
    actions.set_checked(PlugInPrinter, accessory.kind == AccessoryStatus::Kind::Printer);
    if (accessory.kind != AccessoryStatus::Kind::None) {
        actions.set_enabled(Disconnect, true);
    }
    if (accessory.program_plugged_in()) {
        for (const Action action : {RewindBriefly, LoadState, LoadStateKeepingSave, LoadFromMenu, LoadFrom,
                                    LoadStateFrom, UndoLoad, Resume, ResumeEarlier, LinkSame, LinkOther,
                                    ConnectMenu, Host, Join, PlugInPrinter, PlugInProgram}) {
            actions.set_enabled(action, false);
        }
    }
}

}  // namespace

void show_game_in_menus(WindowActions& actions, Player* player, const Settings& settings) {
    const bool linked = player != nullptr && player->linked();
    const bool networked = player != nullptr && player->playback()->network().active();
    actions.enable([&](Needs needs) {
        switch (needs) {
        case Needs::NoNetwork: return !networked;
        case Needs::Game: return player != nullptr;
        case Needs::OwnGame: return player != nullptr && !networked;
        case Needs::UnlinkedGame: return player != nullptr && !linked && !networked;
        case Needs::FreePort: return player != nullptr && player->has_free_port();
        case Needs::TwoWindows: return player != nullptr && player->players().size() == 2 && !networked;
        case Needs::FreePortOrNoGame: return player == nullptr || player->has_free_port();
        case Needs::Link: return linked;
        case Needs::WindowLink: return linked && !networked;
        case Needs::NetworkLink: return linked && networked;
        default: return true;
        }
    });
    actions.set_enabled(Action::RecentMenu, !settings.recent_files().isEmpty());
    actions.set_checked(Action::Mute, settings.muted());
    actions.set_checked(Action::ShareWindow, settings.get(setting::share_window));

    const ModelChoice model = player != nullptr ? player->model() : settings.model();
    actions.set_checked(Action::AutomaticModel, !model);
    actions.set_choice(Action::ChooseModel, model ? static_cast<int>(*model) : -1);
    if (player != nullptr) {
        const Playback& playback = *player->playback();
        const SessionStatus& status = player->session().status();
        actions.set_enabled(Action::UndoLoad, status.can_undo_load);
        actions.set_enabled(Action::Resume, player->resume_offer() != nullptr);
        actions.set_choice(Action::Slot, StateSlots(*player).current());
        actions.set_checked(Action::FastForward, playback.pace() == Pace::Fast);
        actions.set_checked(Action::SlowMotion, playback.pace() == Pace::Slow);
        actions.set_checked(Action::RecordVideo, player->video().recording() == VideoFormat::Mp4);
        actions.set_checked(Action::RecordGif, player->video().recording() == VideoFormat::Gif);
        actions.set_checked(Action::RecordSound, player->status().recording_sound);
        actions.set_checked(Action::RecordButtons, player->status().recording_buttons);
        show_camera_in_menus(actions, player->camera());
        actions.set_checked(Action::Pause, status.paused);
        actions.set_choice(Action::Speed, qRound(playback.speed() * 100));
        actions.set_choice(Action::ChooseAudible, static_cast<int>(playback.audible()));
        actions.set_checked(Action::UseAdapter, status.adapter);
        actions.set_choice(Action::ChooseMenuPlayer, static_cast<int>(player->status().port));
        for (const Action choices : {Action::ChooseAudible, Action::ChooseMenuPlayer}) {
            actions.enable_choices(choices, [&](int port) {
                return port == static_cast<int>(Audible::All) || player->player_at(port) != nullptr;
            });
        }
    }
    show_accessory_in_menus(actions,
                            player != nullptr ? player->session().status().accessory : AccessoryStatus());
}

void fill_recent_menu(WindowActions& actions, Settings& settings,
                      const std::function<void(const QString&)>& open) {
    QMenu& menu = actions.menu(Action::RecentMenu);
    menu.clear();
    menu.setToolTipsVisible(true);
    for (const QString& path : settings.recent_files()) {
        menu.addAction(literal_label(QFileInfo(path).fileName()), &actions, [open, path] { open(path); })
            ->setToolTip(literal_tool_tip(path));
    }
    menu.addSeparator();
    menu.addAction(QCoreApplication::translate("RecentMenu", "&Clear the list"), &settings,
                   &Settings::clear_recent_files);
}

}  // namespace dotwire
