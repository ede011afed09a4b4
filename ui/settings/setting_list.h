#pragma once

#include <array>
#include <tuple>

#include "core/net/wire/address.h"

namespace dotwire {

// The kinds of setting. Users' files hold the keys and the names of choices, so those never change.
struct FlagSetting {
    const char* key;
    bool fallback;
};

struct NumberSetting {
    const char* key;
    int fallback;
    int least;
    int most;
};

// A word has no blank, # or ; in it.
enum class TextKind : u8 { Text, Word, Path };

// Empty by default.
struct TextSetting {
    const char* key;
    TextKind kind = TextKind::Text;
};

// Stored by name and read as an index, which an enumeration below may stand for.
struct ChoiceSetting {
    const char* key;
    std::array<const char*, 33> names;
    int fallback = 0;
};

// A command's shortcut.
struct ShortcutSetting {
    const char* id;
    // In Qt's portable spelling.
    const char* fallback;
};

enum class Scaling : u8 { Whole, Fitted, Automatic };
enum class Filter : u8 { Sharp, Smooth, Grid, DotMatrix, Subpixels, SmoothEdges, Shader };
// From `FirstOfCgb` on come the twelve that a CGB offers for buttons held at power-on.
enum class Palette : u8 {
    Grey,
    Green,
    Pocket,
    Light,
    Own,
    Olive,
    Sepia,
    Amber,
    Ice,
    Meadow,
    Dusk,
    FirstOfCgb
};
enum class Drawing : u8 { Automatic, Painter, OpenGl };

inline constexpr int state_slots = 10;

namespace setting {

inline constexpr NumberSetting dead_zone{"controls/dead-zone-percent", 35, 5, 90};
inline constexpr FlagSetting rumble{"controls/rumble", true};

// "x,y,width,height", and then ",maximized" if it was. A size of 0,0 is that of the scale.
inline constexpr TextSetting window_place{"window/place", TextKind::Word};
inline constexpr FlagSetting share_window{"window/linked-in-one", false};

inline constexpr ChoiceSetting scaling{"video/scaling", {"whole", "fitted", "auto"}, 2};
inline constexpr ChoiceSetting filter{
    "video/filter", {"sharp", "smooth", "grid", "dot-matrix", "subpixels", "smooth-edges", "shader"}};
inline constexpr TextSetting shader_file{"video/shader", TextKind::Path};
inline constexpr ChoiceSetting drawing{"video/drawing", {"auto", "painter", "opengl"}};
inline constexpr ChoiceSetting palette{
    "video/palette", {"grey",       "green",      "pocket",    "light",       "own",        "olive",
                      "sepia",      "amber",      "ice",       "meadow",      "dusk",       "cgb-up",
                      "cgb-up-a",   "cgb-up-b",   "cgb-left",  "cgb-left-a",  "cgb-left-b", "cgb-down",
                      "cgb-down-a", "cgb-down-b", "cgb-right", "cgb-right-a", "cgb-right-b"}};
// Four times #RRGGBB with spaces between, lightest first.
inline constexpr TextSetting own_palette{"video/own-palette"};
// The same for OBP0 and OBP1, or empty for the background's.
inline constexpr std::array<TextSetting, 2> own_object_palettes{
    {{"video/own-palette-obp0"}, {"video/own-palette-obp1"}}};
inline constexpr FlagSetting color_correction{"video/color-correction", false};
inline constexpr NumberSetting correction_strength{"video/color-correction-percent", 100, 10, 100};
inline constexpr FlagSetting frame_blending{"video/frame-blending", false};
// These three are as in SgbChoices.
inline constexpr ChoiceSetting border{"video/border", {"hidden", "game", "always"}, 1};
inline constexpr FlagSetting border_on_color{"video/border-on-color", false};
inline constexpr ChoiceSetting sgb_palette{
    "video/sgb-palette", {"game", "1-a", "1-b", "1-c", "1-d", "1-e", "1-f", "1-g", "1-h", "2-a", "2-b",
                          "2-c",  "2-d", "2-e", "2-f", "2-g", "2-h", "3-a", "3-b", "3-c", "3-d", "3-e",
                          "3-f",  "3-g", "3-h", "4-a", "4-b", "4-c", "4-d", "4-e", "4-f", "4-g", "4-h"}};

inline constexpr NumberSetting volume{"audio/volume-percent", 100, 0, 100};
inline constexpr TextSetting audio_device{"audio/device"};
inline constexpr NumberSetting latency{"audio/latency-ms", 60, 40, 200};
inline constexpr std::array<FlagSetting, 4> channels{
    {{"audio/pulse1", true}, {"audio/pulse2", true}, {"audio/wave", true}, {"audio/noise", true}}};

// A code such as "pt_BR", or empty for the system's language.
inline constexpr TextSetting language{"system/language", TextKind::Word};
inline constexpr TextSetting dmg_boot_rom{"system/dmg-boot-rom", TextKind::Path};
inline constexpr TextSetting cgb_boot_rom{"system/cgb-boot-rom", TextKind::Path};
// Settings::model() reads it.
inline constexpr auto model_key = "system/model";
// In the order of InitialRam.
inline constexpr ChoiceSetting initial_ram{"system/ram", {"noise", "zeros"}};
inline constexpr TextSetting saves_folder{"files/saves-folder", TextKind::Path};
inline constexpr TextSetting states_folder{"files/states-folder", TextKind::Path};
inline constexpr TextSetting screenshots_folder{"files/screenshots-folder", TextKind::Path};
inline constexpr FlagSetting pause_in_background{"system/pause-in-background", false};
inline constexpr FlagSetting offer_resume{"system/offer-resume", true};
inline constexpr ChoiceSetting fast_forward_limit{
    "system/fast-forward", {"2", "4", "8", "16", "unlimited"}, 1};
inline constexpr NumberSetting run_ahead{"system/run-ahead-frames", 0, 0, 3};
inline constexpr FlagSetting display_lock{"system/lock-to-display", true};
inline constexpr NumberSetting state_slot{"system/state-slot", 1, 1, state_slots};

inline constexpr NumberSetting input_delay{"network/input-delay-frames", 2, 0, 8};
// Empty for every address of this computer.
inline constexpr TextSetting network_address{"network/listen-address", TextKind::Word};
inline constexpr NumberSetting network_port{"network/port", net::usual_port, 1024, 65'535};
inline constexpr FlagSetting announce{"network/announce", true};
inline constexpr FlagSetting open_port{"network/open-router-port", false};
inline constexpr TextSetting last_host{"network/last-host", TextKind::Word};
inline constexpr TextSetting other_program{"network/other-program", TextKind::Word};

// A line that gives one of these a value that makes no sense is named to the user.
inline constexpr std::tuple with_fixed_values{dead_zone,       rumble,
                                              scaling,         filter,
                                              palette,         color_correction,
                                              frame_blending,  volume,
                                              latency,         pause_in_background,
                                              offer_resume,    fast_forward_limit,
                                              state_slot,      input_delay,
                                              network_port,    initial_ram,
                                              drawing,         correction_strength,
                                              run_ahead,       display_lock,
                                              share_window,    border,
                                              border_on_color, sgb_palette,
                                              announce,        open_port};

}  // namespace setting
}  // namespace dotwire
