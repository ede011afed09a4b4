#include "ui/actions/action_list.h"

#include <QCoreApplication>
#include <algorithm>

#include "devices/model.h"
#include "ui/common/plain_text.h"
#include "ui/settings/audible.h"

namespace dotwire {
namespace {

using enum Action;
using enum ActionKind;
using enum Needs;

constexpr bool section = true;

constexpr ActionEntry choice(Action menu, Action action, auto value, const char* id, const char* text,
                             const char* shortcut = "") {
    return {menu, action, Choice, id, text, shortcut, Nothing, false, static_cast<int>(value)};
}

constexpr ActionEntry rewind_by(int seconds, const char* id, const char* text) {
    return {RewindMenu, AskToRewind, Command, id, text, "", NetworkLink, false, seconds};
}

constexpr std::array player_texts{
    QT_TRANSLATE_NOOP("Actions", "Player &1"), QT_TRANSLATE_NOOP("Actions", "Player &2"),
    QT_TRANSLATE_NOOP("Actions", "Player &3"), QT_TRANSLATE_NOOP("Actions", "Player &4")};
constexpr auto scale_text = QT_TRANSLATE_NOOP("Actions", "&%1×");
constexpr auto slot_text = QT_TRANSLATE_NOOP("Actions", "Slot %1");
constexpr auto speed_text = QT_TRANSLATE_NOOP("Actions", "%1%");

constexpr ActionEntry in_slot(Action menu, Action action, int slot, const char* id, const char* shortcut) {
    return {menu, action, Command, id, slot_text, shortcut, Game, false, slot};
}

// clang-format off
constexpr ActionEntry entries[] = {
    {MenuBar, FileMenu, Menu, "file", QT_TRANSLATE_NOOP("Actions", "&File")},
    {FileMenu, Open, Command, "open", QT_TRANSLATE_NOOP("Actions", "&Open…"), "Ctrl+O"},
    {FileMenu, RecentMenu, Menu, "recent", QT_TRANSLATE_NOOP("Actions", "&Recent")},
    {FileMenu, PlayDemo, Command, "demo", QT_TRANSLATE_NOOP("Actions", "Play the &demo")},
    {FileMenu, CartridgeInfo, Command, "cartridge-info",
        QT_TRANSLATE_NOOP("Actions", "Cartridge &information"), "Ctrl+I", Game, section},
    {FileMenu, OpenSettings, Command, "settings",
        QT_TRANSLATE_NOOP("Actions", "&Settings…"), "Ctrl+,", Nothing},
    {FileMenu, NewWindow, Command, "new-window",
        QT_TRANSLATE_NOOP("Actions", "&New window"), "Ctrl+N", Nothing, section},
    {FileMenu, CloseGame, Command, "close-game",
        QT_TRANSLATE_NOOP("Actions", "Close &game"), "Ctrl+Shift+W", Game},
    {FileMenu, CloseWindow, Command, "close-window", QT_TRANSLATE_NOOP("Actions", "&Close window"), "Ctrl+W"},
    {FileMenu, Quit, Command, "quit", QT_TRANSLATE_NOOP("Actions", "&Quit"), "Ctrl+Q"},

    {MenuBar, GameMenu, Menu, "game", QT_TRANSLATE_NOOP("Actions", "&Game")},
    {GameMenu, Pause, Toggle, "pause", QT_TRANSLATE_NOOP("Actions", "&Pause"), "Ctrl+P", Game},
    {GameMenu, FrameAdvance, Command, "frame-advance",
        QT_TRANSLATE_NOOP("Actions", "&Advance one frame"), "F8", OwnGame},
    {GameMenu, Reset, Command, "reset", QT_TRANSLATE_NOOP("Actions", "&Reset"), "Ctrl+R", OwnGame},
    {GameMenu, FastForward, Toggle, "fast-forward",
        QT_TRANSLATE_NOOP("Actions", "&Fast-forward"), "Ctrl+F", OwnGame, section},
    {GameMenu, SlowMotion, Toggle, "slow-motion",
        QT_TRANSLATE_NOOP("Actions", "S&low motion"), "Ctrl+Shift+F", OwnGame},
    {GameMenu, RewindBriefly, Command, "rewind",
        QT_TRANSLATE_NOOP("Actions", "Re&wind a few seconds"), "", OwnGame},
    {GameMenu, SpeedMenu, Menu, "speed", QT_TRANSLATE_NOOP("Actions", "&Speed"), "", OwnGame},
    choice(SpeedMenu, Speed, 50, "speed-50", speed_text),
    choice(SpeedMenu, Speed, 100, "speed-100", speed_text),
    choice(SpeedMenu, Speed, 150, "speed-150", speed_text),
    choice(SpeedMenu, Speed, 200, "speed-200", speed_text),
    choice(SpeedMenu, Speed, 400, "speed-400", speed_text),
    {GameMenu, ModelMenu, Menu, "model", QT_TRANSLATE_NOOP("Actions", "M&odel (restarts the game)"),
        "", NoNetwork},
    choice(ModelMenu, AutomaticModel, 0, "model-auto", QT_TRANSLATE_NOOP("Actions", "&Automatic")),
    choice(ModelMenu, ChooseModel, Model::Dmg, "model-dmg",
        QT_TRANSLATE_NOOP("Actions", "&Game Boy (DMG-B)")),
    choice(ModelMenu, ChooseModel, Model::Mgb, "model-mgb",
        QT_TRANSLATE_NOOP("Actions", "Game Boy &Pocket (MGB)")),
    choice(ModelMenu, ChooseModel, Model::Sgb, "model-sgb",
        QT_TRANSLATE_NOOP("Actions", "&Super Game Boy (SGB)")),
    choice(ModelMenu, ChooseModel, Model::Sgb2, "model-sgb2",
        QT_TRANSLATE_NOOP("Actions", "Super Game Boy &2 (SGB2)")),
    choice(ModelMenu, ChooseModel, Model::CgbE, "model-cgb",
        QT_TRANSLATE_NOOP("Actions", "Game Boy &Color (CGB-E)")),
    choice(ModelMenu, ChooseModel, Model::Agb, "model-agb",
        QT_TRANSLATE_NOOP("Actions", "Game Boy Ad&vance (AGB)")),
    {ModelMenu, RevisionMenu, Menu, "model-revisions", QT_TRANSLATE_NOOP("Actions", "&Earlier revisions"),
        "", NoNetwork, section},
    choice(RevisionMenu, ChooseModel, Model::Dmg0, "model-dmg-0",
        QT_TRANSLATE_NOOP("Actions", "&Game Boy (DMG-0)")),
    choice(RevisionMenu, ChooseModel, Model::Cgb0, "model-cgb-0",
        QT_TRANSLATE_NOOP("Actions", "Game Boy Color (CGB-&0)")),
    choice(RevisionMenu, ChooseModel, Model::CgbA, "model-cgb-a",
        QT_TRANSLATE_NOOP("Actions", "Game Boy Color (CGB-&A)")),
    choice(RevisionMenu, ChooseModel, Model::CgbB, "model-cgb-b",
        QT_TRANSLATE_NOOP("Actions", "Game Boy Color (CGB-&B)")),
    choice(RevisionMenu, ChooseModel, Model::CgbC, "model-cgb-c",
        QT_TRANSLATE_NOOP("Actions", "Game Boy Color (CGB-&C)")),
    choice(RevisionMenu, ChooseModel, Model::CgbD, "model-cgb-d",
        QT_TRANSLATE_NOOP("Actions", "Game Boy Color (CGB-&D)")),
    {GameMenu, GameSettings, Command, "game-settings",
        QT_TRANSLATE_NOOP("Actions", "Settings for this &game…"), "", Game},
    {GameMenu, Mute, Toggle, "mute", QT_TRANSLATE_NOOP("Actions", "&Mute"), "Ctrl+M", Nothing, section},
    {GameMenu, Debug, Command, "debug", QT_TRANSLATE_NOOP("Actions", "Stop in the &debugger"), "F12", OwnGame, section},

    {MenuBar, StateMenu, Menu, "state", QT_TRANSLATE_NOOP("Actions", "&State")},
    {StateMenu, SaveState, Command, "save-state",
        QT_TRANSLATE_NOOP("Actions", "&Save state"), "F2", Game},
    {StateMenu, LoadState, Command, "load-state",
        QT_TRANSLATE_NOOP("Actions", "&Load state"), "F3", Game},
    {StateMenu, LoadStateKeepingSave, Command, "load-state-keep-save",
        QT_TRANSLATE_NOOP("Actions", "Load state, &keep my save"), "", OwnGame},
    {StateMenu, DeleteState, Command, "delete-state", QT_TRANSLATE_NOOP("Actions", "&Delete state"), "", Game},
    {StateMenu, ShowStates, Command, "states",
        QT_TRANSLATE_NOOP("Actions", "&All states…"), "F4", Game},
    {StateMenu, SlotMenu, Menu, "slot",
        QT_TRANSLATE_NOOP("Actions", "&Current slot"), "", Game, section},
    choice(SlotMenu, Slot, 1, "slot-1", slot_text, "Alt+1"),
    choice(SlotMenu, Slot, 2, "slot-2", slot_text, "Alt+2"),
    choice(SlotMenu, Slot, 3, "slot-3", slot_text, "Alt+3"),
    choice(SlotMenu, Slot, 4, "slot-4", slot_text, "Alt+4"),
    choice(SlotMenu, Slot, 5, "slot-5", slot_text, "Alt+5"),
    choice(SlotMenu, Slot, 6, "slot-6", slot_text, "Alt+6"),
    choice(SlotMenu, Slot, 7, "slot-7", slot_text, "Alt+7"),
    choice(SlotMenu, Slot, 8, "slot-8", slot_text, "Alt+8"),
    choice(SlotMenu, Slot, 9, "slot-9", slot_text, "Alt+9"),
    choice(SlotMenu, Slot, 10, "slot-10", slot_text, "Alt+0"),
    {SlotMenu, NextSlot, Command, "next-slot", QT_TRANSLATE_NOOP("Actions", "&Next slot"), "F7", Game, section},
    {SlotMenu, PreviousSlot, Command, "previous-slot",
        QT_TRANSLATE_NOOP("Actions", "&Previous slot"), "Shift+F7", Game},
    {StateMenu, SaveInMenu, Menu, "save-in", QT_TRANSLATE_NOOP("Actions", "Save &in"), "", Game},
    in_slot(SaveInMenu, SaveIn, 1, "save-in-1", "Ctrl+Shift+F1"),
    in_slot(SaveInMenu, SaveIn, 2, "save-in-2", "Ctrl+Shift+F2"),
    in_slot(SaveInMenu, SaveIn, 3, "save-in-3", "Ctrl+Shift+F3"),
    in_slot(SaveInMenu, SaveIn, 4, "save-in-4", "Ctrl+Shift+F4"),
    in_slot(SaveInMenu, SaveIn, 5, "save-in-5", "Ctrl+Shift+F5"),
    in_slot(SaveInMenu, SaveIn, 6, "save-in-6", "Ctrl+Shift+F6"),
    in_slot(SaveInMenu, SaveIn, 7, "save-in-7", "Ctrl+Shift+F7"),
    in_slot(SaveInMenu, SaveIn, 8, "save-in-8", "Ctrl+Shift+F8"),
    in_slot(SaveInMenu, SaveIn, 9, "save-in-9", "Ctrl+Shift+F9"),
    in_slot(SaveInMenu, SaveIn, 10, "save-in-10", "Ctrl+Shift+F10"),
    {StateMenu, LoadFromMenu, Menu, "load-from", QT_TRANSLATE_NOOP("Actions", "Load fro&m"), "", Game},
    in_slot(LoadFromMenu, LoadFrom, 1, "load-from-1", "Ctrl+F1"),
    in_slot(LoadFromMenu, LoadFrom, 2, "load-from-2", "Ctrl+F2"),
    in_slot(LoadFromMenu, LoadFrom, 3, "load-from-3", "Ctrl+F3"),
    in_slot(LoadFromMenu, LoadFrom, 4, "load-from-4", "Ctrl+F4"),
    in_slot(LoadFromMenu, LoadFrom, 5, "load-from-5", "Ctrl+F5"),
    in_slot(LoadFromMenu, LoadFrom, 6, "load-from-6", "Ctrl+F6"),
    in_slot(LoadFromMenu, LoadFrom, 7, "load-from-7", "Ctrl+F7"),
    in_slot(LoadFromMenu, LoadFrom, 8, "load-from-8", "Ctrl+F8"),
    in_slot(LoadFromMenu, LoadFrom, 9, "load-from-9", "Ctrl+F9"),
    in_slot(LoadFromMenu, LoadFrom, 10, "load-from-10", "Ctrl+F10"),
    {StateMenu, UndoSave, Command, "undo-save",
        QT_TRANSLATE_NOOP("Actions", "Undo sa&ve or delete"), "Shift+F2", Game, section},
    {StateMenu, UndoLoad, Command, "undo-load",
        QT_TRANSLATE_NOOP("Actions", "&Undo load"), "Shift+F3", Game},
    {StateMenu, Resume, Command, "resume",
        QT_TRANSLATE_NOOP("Actions", "&Resume where you left off"), "F6", Game},
    {StateMenu, ResumeEarlier, Command, "resume-earlier",
        QT_TRANSLATE_NOOP("Actions", "Resume from the time &before"), "Shift+F6", UnlinkedGame},
    {StateMenu, SaveStateAs, Command, "save-state-as",
        QT_TRANSLATE_NOOP("Actions", "Save &to a file…"), "", Game, section},
    {StateMenu, LoadStateFrom, Command, "load-state-from",
        QT_TRANSLATE_NOOP("Actions", "Load &from a file…"), "", Game},
    {StateMenu, ShowSaves, Command, "saves",
        QT_TRANSLATE_NOOP("Actions", "Batter&y saves…"), "", OwnGame, section},

    {MenuBar, ViewMenu, Menu, "view", QT_TRANSLATE_NOOP("Actions", "&View")},
    {ViewMenu, ScaleMenu, Menu, "scale", QT_TRANSLATE_NOOP("Actions", "Window &size")},
    choice(ScaleMenu, Scale, 1, "scale-1", scale_text, "Ctrl+1"),
    choice(ScaleMenu, Scale, 2, "scale-2", scale_text, "Ctrl+2"),
    choice(ScaleMenu, Scale, 3, "scale-3", scale_text, "Ctrl+3"),
    choice(ScaleMenu, Scale, 4, "scale-4", scale_text, "Ctrl+4"),
    choice(ScaleMenu, Scale, 5, "scale-5", scale_text, "Ctrl+5"),
    choice(ScaleMenu, Scale, 6, "scale-6", scale_text, "Ctrl+6"),
    {ViewMenu, FullScreen, Toggle, "full-screen", QT_TRANSLATE_NOOP("Actions", "&Full screen"), "F11"},
    {ViewMenu, ShowMenu, Command, "menu", QT_TRANSLATE_NOOP("Actions", "&Menu over the game"), "F10"},

    {MenuBar, LinkMenu, Menu, "link", QT_TRANSLATE_NOOP("Actions", "&Link")},
    {LinkMenu, LinkSame, Command, "link-same",
        QT_TRANSLATE_NOOP("Actions", "&New linked window"), "Ctrl+L", FreePort},
    {LinkMenu, LinkOther, Command, "link-other",
        QT_TRANSLATE_NOOP("Actions", "New linked window with &another cartridge…"), "Ctrl+Shift+L", FreePort},
    {LinkMenu, LinkDemo, Command, "link-demo", QT_TRANSLATE_NOOP("Actions", "Demo for &two players")},
    {LinkMenu, LinkDemoForFour, Command, "link-demo-4", QT_TRANSLATE_NOOP("Actions", "Demo for &four players")},
    {LinkMenu, ConnectMenu, Menu, "connect",
        QT_TRANSLATE_NOOP("Actions", "&Connect to window"), "", FreePort},
    {LinkMenu, Host, Command, "host",
        QT_TRANSLATE_NOOP("Actions", "&Host over the network…"), "", FreePortOrNoGame, section},
    {LinkMenu, Join, Command, "join", QT_TRANSLATE_NOOP("Actions", "&Join over the network…"), "", FreePortOrNoGame},
    {LinkMenu, RewindMenu, Menu, "ask-rewind", QT_TRANSLATE_NOOP("Actions", "Ask to &rewind"), "", NetworkLink},
    rewind_by(5, "ask-rewind-5", QT_TRANSLATE_NOOP("Actions", "5 seconds")),
    rewind_by(30, "ask-rewind-30", QT_TRANSLATE_NOOP("Actions", "30 seconds")),
    rewind_by(120, "ask-rewind-120", QT_TRANSLATE_NOOP("Actions", "2 minutes")),
    rewind_by(300, "ask-rewind-300", QT_TRANSLATE_NOOP("Actions", "5 minutes")),
    {LinkMenu, PlugInPrinter, Toggle, "printer", QT_TRANSLATE_NOOP("Actions", "Pr&inter"), "", UnlinkedGame, section},
    {LinkMenu, PlugInProgram, Command, "other-program",
        QT_TRANSLATE_NOOP("Actions", "Another pro&gram…"), "", UnlinkedGame},
    {LinkMenu, UseAdapter, Toggle, "adapter",
        QT_TRANSLATE_NOOP("Actions", "&Use the four-player adapter"), "", TwoWindows, section},
    {LinkMenu, Replug, Command, "replug", QT_TRANSLATE_NOOP("Actions", "Re&plug the cable"), "", Link},
    {LinkMenu, Disconnect, Command, "disconnect", QT_TRANSLATE_NOOP("Actions", "&Disconnect"), "", Link},
    {LinkMenu, ShareWindow, Toggle, "share-window", QT_TRANSLATE_NOOP("Actions", "All in &one window")},
    {LinkMenu, MenuPlayerMenu, Menu, "menu-player", QT_TRANSLATE_NOOP("Actions", "&Menus act on")},
    choice(MenuPlayerMenu, ChooseMenuPlayer, 0, "menu-player-1", player_texts[0]),
    choice(MenuPlayerMenu, ChooseMenuPlayer, 1, "menu-player-2", player_texts[1]),
    choice(MenuPlayerMenu, ChooseMenuPlayer, 2, "menu-player-3", player_texts[2]),
    choice(MenuPlayerMenu, ChooseMenuPlayer, 3, "menu-player-4", player_texts[3]),
    {LinkMenu, AudibleMenu, Menu, "audible", QT_TRANSLATE_NOOP("Actions", "&Sound from"), "",
        WindowLink},
    choice(AudibleMenu, ChooseAudible, Audible::First, "audible-1", player_texts[0]),
    choice(AudibleMenu, ChooseAudible, Audible::Second, "audible-2", player_texts[1]),
    choice(AudibleMenu, ChooseAudible, Audible::Third, "audible-3", player_texts[2]),
    choice(AudibleMenu, ChooseAudible, Audible::Fourth, "audible-4", player_texts[3]),
    choice(AudibleMenu, ChooseAudible, Audible::All, "audible-both", QT_TRANSLATE_NOOP("Actions", "&All")),

    {MenuBar, ToolsMenu, Menu, "tools", QT_TRANSLATE_NOOP("Actions", "&Tools")},
    {ToolsMenu, Cheats, Command, "cheats",
        QT_TRANSLATE_NOOP("Actions", "&Cheats…"), "", OwnGame},
    {ToolsMenu, Screenshot, Command, "screenshot",
        QT_TRANSLATE_NOOP("Actions", "Take a &screenshot"), "F9", Game, section},
    {ToolsMenu, ScreenshotAsShown, Command, "screenshot-as-shown",
        QT_TRANSLATE_NOOP("Actions", "Take a screenshot &as shown"), "Shift+F9", Game},
    {ToolsMenu, CopyPicture, Command, "copy-picture",
        QT_TRANSLATE_NOOP("Actions", "Copy the &picture"), "Ctrl+C", Game},
    {ToolsMenu, VideoMenu, Menu, "video", QT_TRANSLATE_NOOP("Actions", "&Video"), "", Game, section},
    {VideoMenu, RecordVideo, Toggle, "record-video",
        QT_TRANSLATE_NOOP("Actions", "Record a &video…"), "", Game},
    {VideoMenu, RecordGif, Toggle, "record-gif", QT_TRANSLATE_NOOP("Actions", "Record a &GIF…"), "", Game},
    {VideoMenu, SaveRecentVideo, Command, "save-recent-video",
        QT_TRANSLATE_NOOP("Actions", "&Save the last 30 seconds"), "Ctrl+Shift+S", Game, section},
    {VideoMenu, SaveRecentGif, Command, "save-recent-gif",
        QT_TRANSLATE_NOOP("Actions", "Save the &last 30 seconds as a GIF"), "", Game},
    {ToolsMenu, RecordSound, Toggle, "record-sound",
        QT_TRANSLATE_NOOP("Actions", "&Record sound…"), "", Game},
    {ToolsMenu, RecordButtons, Toggle, "record-buttons",
        QT_TRANSLATE_NOOP("Actions", "Record &buttons…"), "", OwnGame},
    {ToolsMenu, CameraMenu, Menu, "camera", QT_TRANSLATE_NOOP("Actions", "Poc&ket Camera"), "", Game, section},
    {CameraMenu, CameraTestCard, Choice, "camera-test-card",
        QT_TRANSLATE_NOOP("Actions", "Show it the &test card"), "", OwnGame},
    {CameraMenu, CameraFile, Choice, "camera-file",
        QT_TRANSLATE_NOOP("Actions", "Show it a &picture file…"), "", OwnGame},
    {CameraMenu, CameraWebcam, Choice, "camera-webcam",
        QT_TRANSLATE_NOOP("Actions", "Use the &webcam"), "", OwnGame},
    {CameraMenu, ExportPhotos, Command, "export-photos",
        QT_TRANSLATE_NOOP("Actions", "&Export photos…"), "", Game, section},
    {ToolsMenu, ShowStatistics, Command, "statistics",
        QT_TRANSLATE_NOOP("Actions", "S&tatistics"), "", Game, section},

    {MenuBar, HelpMenu, Menu, "help", QT_TRANSLATE_NOOP("Actions", "&Help")},
    {HelpMenu, Keys, Command, "keys", QT_TRANSLATE_NOOP("Actions", "&Keys"), "F1"},
    {HelpMenu, About, Command, "about", QT_TRANSLATE_NOOP("Actions", "&About Dotwire")},
};
// clang-format on

}  // namespace

std::span<const ActionEntry> action_list() {
    return entries;
}

const ActionEntry& entry_for(Action action) {
    return *std::ranges::find(entries, action, &ActionEntry::action);
}

QString menu_text(const ActionEntry& entry) {
    return QCoreApplication::translate("Actions", entry.text).replace("%1", QString::number(entry.value));
}

QString full_name(const ActionEntry& entry) {
    QStringList names;
    for (const ActionEntry* each = &entry; each != nullptr;
         each = each->menu == MenuBar ? nullptr : &entry_for(each->menu)) {
        names.prepend(without_mnemonic(menu_text(*each)).remove("…"));
    }
    // The menus between the first and the command's own would make it too long for a table.
    constexpr qsizetype most_names = 3;
    names.remove(1, std::max<qsizetype>(0, names.size() - most_names));
    return names.join(" › ");
}

}  // namespace dotwire
