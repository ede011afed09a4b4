#pragma once

class QWidget;

namespace dotwire {

class Gamepads;
class Rebinder;
class Settings;

// The pages of the settings dialog. Each stores a change at once, and follows changes made elsewhere.
QWidget* make_controls_page(Settings& settings, Rebinder& rebinder, Gamepads& pads);
QWidget* make_shortcuts_page(Settings& settings, Rebinder& rebinder);
QWidget* make_video_page(Settings& settings);
QWidget* make_super_game_boy_page(Settings& settings);
QWidget* make_audio_page(Settings& settings);
QWidget* make_speed_page(Settings& settings);
QWidget* make_network_page(Settings& settings);
QWidget* make_system_page(Settings& settings);
// What of that page a game may have of its own.
QWidget* make_console_page(Settings& settings);

}  // namespace dotwire
