#pragma once

#include <filesystem>
#include <memory>

#include "core/runtime/battery_keeper.h"

namespace dotwire {

class Settings;
struct Game;

// Where a game's files go. No folder is made until something is written.

std::filesystem::path data_folder();
std::filesystem::path default_states_folder();
std::filesystem::path default_screenshots_folder();
std::filesystem::path screenshots_folder(const Settings& settings);

// What the names of its screenshots and prints begin with.
std::string short_name(const Game& game);
// The game's name and a hash of its ROM, so that two versions with one name stay apart.
std::string game_id(const Game& game);
// FOLDER/PREFIX, the game_id() and SUFFIX; or with the id that an earlier release gave the game, if that
// exists.
std::filesystem::path named_after(const Game& game, const std::filesystem::path& folder,
                                  const std::string& prefix = {}, const std::string& suffix = {});
std::shared_ptr<Settings> settings_of(const Game& game, const Settings& general);
std::filesystem::path states_folder(const Game& game, const Settings& settings);
// The edition of the demo whose states and cheats the user has.
Game users_demo(const Settings& settings);
std::filesystem::path cheats_file(const Game& game);
// These give a name that no file has yet.
std::filesystem::path new_report_file(const Game& game);
std::filesystem::path new_screenshot_file(const Game& game, const Settings& settings,
                                          const char* extension = ".png");

// A save that is not yet in the user's chosen folder is copied there from beside the cartridge.
SavePlaces prepare_save_places(const Game& game, const Settings& settings);

// Makes the file's folder, and returns the file.
std::filesystem::path in_made_folder(std::filesystem::path file);
// replace_file(), after making the folder. Throws Error.
void write_in_folder(const std::filesystem::path& file, std::span<const u8> bytes);
// The same for a state, after copying what the file holds to earlier_version_of() it.
void write_state_keeping_earlier(const std::filesystem::path& file, std::span<const u8> state);
std::filesystem::path earlier_version_of(std::filesystem::path file);

}  // namespace dotwire
