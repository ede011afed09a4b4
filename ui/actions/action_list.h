#pragma once

#include <QString>
#include <span>

#include "ui/settings/setting_list.h"

namespace dotwire {

// Every menu, submenu and menu item.
enum class Action : u8 {
    MenuBar,

    FileMenu,
    Open,
    RecentMenu,
    PlayDemo,
    NewWindow,
    CartridgeInfo,
    OpenSettings,
    CloseGame,
    CloseWindow,
    Quit,

    GameMenu,
    Pause,
    FrameAdvance,
    Reset,
    FastForward,
    SlowMotion,
    RewindBriefly,
    SpeedMenu,
    Speed,
    ModelMenu,
    AutomaticModel,
    ChooseModel,
    RevisionMenu,
    GameSettings,
    Mute,
    Debug,

    StateMenu,
    SaveState,
    LoadState,
    LoadStateKeepingSave,
    DeleteState,
    ShowStates,
    SlotMenu,
    Slot,
    NextSlot,
    PreviousSlot,
    SaveInMenu,
    SaveIn,
    LoadFromMenu,
    LoadFrom,
    SaveStateAs,
    LoadStateFrom,
    UndoSave,
    UndoLoad,
    Resume,
    ResumeEarlier,
    ShowSaves,

    ViewMenu,
    ScaleMenu,
    Scale,
    FullScreen,
    ShowMenu,

    LinkMenu,
    LinkSame,
    LinkOther,
    LinkDemo,
    LinkDemoForFour,
    ConnectMenu,
    Host,
    Join,
    RewindMenu,
    AskToRewind,
    PlugInPrinter,
    PlugInProgram,
    UseAdapter,
    Replug,
    Disconnect,
    ShareWindow,
    MenuPlayerMenu,
    ChooseMenuPlayer,
    AudibleMenu,
    ChooseAudible,

    ToolsMenu,
    Cheats,
    Screenshot,
    ScreenshotAsShown,
    CopyPicture,
    VideoMenu,
    RecordVideo,
    RecordGif,
    SaveRecentVideo,
    SaveRecentGif,
    RecordSound,
    RecordButtons,
    CameraMenu,
    CameraTestCard,
    CameraFile,
    CameraWebcam,
    ExportPhotos,
    ShowStatistics,

    HelpMenu,
    Keys,
    About,
};

enum class ActionKind : u8 {
    Menu,
    Command,
    Toggle,
    // One of the choices of its menu, which differ in `value`.
    Choice,
};

// What a window must have for an action to be enabled.
enum class Needs : u8 {
    Nothing,
    NoNetwork,
    Game,
    // A game that no other computer runs too.
    OwnGame,
    UnlinkedGame,
    // A game to which one more window can be linked.
    FreePort,
    // The same, or no game yet.
    FreePortOrNoGame,
    // To another window or to another computer.
    Link,
    WindowLink,
    TwoWindows,
    NetworkLink,
};

struct ActionEntry {
    Action menu;
    Action action;
    ActionKind kind;
    // Names the action in stored settings and for accessibility tools, so it never changes.
    const char* id;
    // Translated in the context "Actions". A "%1" in it stands for `value`.
    const char* text;
    const char* shortcut = "";
    Needs needs = Needs::Nothing;
    bool starts_section = false;
    int value = 0;

    operator ShortcutSetting() const { return {id, shortcut}; }
};

// The one list from which menus and shortcuts are made, in the order of the menus.
std::span<const ActionEntry> action_list();
// The first entry for an action.
const ActionEntry& entry_for(Action action);

// As in its menu, translated.
QString menu_text(const ActionEntry& entry);
// Such as "View › Window size › 2×".
QString full_name(const ActionEntry& entry);

}  // namespace dotwire
