#include "ui/window/game_commands.h"

#include <QCoreApplication>

#include "ui/dialogs/accessories/accessory_dialogs.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/network/net_dialogs.h"
#include "ui/play/camera_feed.h"
#include "ui/play/captures.h"
#include "ui/play/playback.h"
#include "ui/play/player.h"
#include "ui/play/state_slots.h"
#include "ui/play/video_capture.h"

namespace dotwire {
namespace {

class GameCommands {
    Q_DECLARE_TR_FUNCTIONS(GameCommands)
};

using Path = std::filesystem::path;

// Rewind runs at twice the speed.
constexpr std::chrono::seconds brief_rewind{2};

}  // namespace

void perform_in_game(QWidget* window, Player& player, Settings& settings, Action action, int value) {
    Playback& playback = *player.playback();
    SessionController& session = player.session();
    const StateSlots states(player);
    const int slot = states.current();
    const auto ask = [&](FileUse use, const QString& title, const QString& kind, const char* suffix,
                         auto work) {
        choose_game_file(window, player, {use, title, kind, suffix},
                         [&player, work](const Path& file) { work(player, file); });
    };

    switch (action) {
    case Action::CartridgeInfo: show_cartridge_info(window, player.game()); break;
    case Action::Pause: session.set_paused(value != 0); break;
    case Action::FrameAdvance: session.advance_frame(); break;
    case Action::Reset: player.reset(); break;
    case Action::Speed: playback.set_speed(value / 100.0); break;
    case Action::FastForward: playback.set_pace(value != 0 ? Pace::Fast : Pace::Usual); break;
    case Action::SlowMotion: playback.set_pace(value != 0 ? Pace::Slow : Pace::Usual); break;
    case Action::RewindBriefly: playback.controls().hold_rewind(brief_rewind); break;
    case Action::GameSettings: show_game_settings(window, player); break;
    case Action::Host: show_host(window, player, settings); break;
    case Action::Join: show_join(window, player, settings); break;
    case Action::AskToRewind: player.attempt({}, [&] { session.ask_to_rewind(value); }); break;
    case Action::Replug:
        session.replug();
        player.tell(GameCommands::tr("The cable was unplugged and plugged back in"));
        break;
    case Action::UseAdapter: session.use_adapter(value != 0); break;
    case Action::PlugInPrinter: value != 0 ? show_printer(window, player) : session.unplug_accessory(); break;
    case Action::PlugInProgram: show_other_program(window, player, settings); break;
    case Action::Disconnect:
        session.unplug_accessory();
        playback.linked() && !playback.network().active() ? player.unplug() : session.leave_network();
        break;
    case Action::ChooseAudible: playback.set_audible(static_cast<Audible>(value)); break;

    case Action::SaveState: states.save(slot); break;
    case Action::LoadState: states.load(slot); break;
    case Action::LoadStateKeepingSave: states.load_keeping_save(slot); break;
    case Action::DeleteState: states.remove(slot); break;
    case Action::ShowStates: show_states(window, player); break;
    case Action::UndoSave: states.undo_save(slot); break;
    case Action::UndoLoad: states.undo_load(); break;
    case Action::Resume: states.resume(); break;
    case Action::ResumeEarlier: states.resume_earlier(); break;
    case Action::Slot: states.choose(value); break;
    case Action::NextSlot: states.choose(slot + 1); break;
    case Action::PreviousSlot: states.choose(slot - 1); break;
    case Action::SaveIn: states.save(value); break;
    case Action::LoadFrom: states.load(value); break;
    case Action::ShowSaves: show_saves(window, player); break;
    case Action::SaveStateAs:
        ask(FileUse::Write, GameCommands::tr("Save a state"), GameCommands::tr("States"), "state",
            [](Player& asker, const Path& file) { StateSlots(asker).save_to(file); });
        break;
    case Action::LoadStateFrom:
        ask(FileUse::Read, GameCommands::tr("Load a state"), GameCommands::tr("States"), "state",
            [](Player& asker, const Path& file) { StateSlots(asker).load_from(file); });
        break;

    case Action::Cheats: show_cheats(window, player); break;
    case Action::CameraTestCard: player.camera().show_test_card(); break;
    case Action::CameraFile: choose_camera_picture(window, player); break;
    case Action::CameraWebcam: player.camera().show_webcam(); break;
    case Action::ExportPhotos: choose_photo_folder(window, player); break;
    case Action::ShowStatistics: show_statistics(window, player); break;
    case Action::Screenshot: Captures::screenshot(player); break;
    case Action::RecordVideo:
    case Action::RecordGif:
        if (value == 0) {
            player.video().stop();
        } else if (player.video().available()) {
            ask(FileUse::Write, GameCommands::tr("Record a video"), GameCommands::tr("Videos"),
                action == Action::RecordGif ? "gif" : "mp4",
                [](Player& asker, const Path& file) { asker.video().record(file); });
        }
        break;
    case Action::SaveRecentVideo: player.video().save_recent(VideoFormat::Mp4); break;
    case Action::SaveRecentGif: player.video().save_recent(VideoFormat::Gif); break;
    case Action::RecordSound:
        if (value != 0) {
            ask(FileUse::Write, GameCommands::tr("Record sound"), GameCommands::tr("Sound"), "wav",
                Captures::record_sound);
        } else {
            Captures::stop_sound(player);
        }
        break;
    case Action::RecordButtons:
        if (value != 0) {
            ask(FileUse::Write, GameCommands::tr("Record buttons"), GameCommands::tr("Input files"), "txt",
                Captures::record_buttons);
        } else {
            Captures::stop_buttons(player);
        }
        break;
    default: break;
    }
}

}  // namespace dotwire
