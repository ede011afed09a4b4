#pragma once

#include <QString>
#include <filesystem>
#include <functional>

#include "ui/settings/bindings.h"

class QDialog;
class QWidget;

namespace dotwire {

class Player;
class Settings;
struct Game;

// None of these waits for the user: games go on, and a window may close under its dialog.

// For these two, `text` is plain.
void show_problem(QWidget* parent, const QString& text);
void show_match_ending(QWidget* parent, const QString& text);
void show_cartridge_info(QWidget* parent, const Game& game);
void show_keys(QWidget* parent, const Settings& settings);
void show_about(QWidget* parent);
void show_states(QWidget* parent, Player& player);
void show_saves(QWidget* parent, Player& player);
void show_game_settings(QWidget* parent, Player& player);
void show_statistics(QWidget* parent, Player& player);
void show_cheats(QWidget* parent, Player& player);
void choose_camera_picture(QWidget* parent, Player& player);
void choose_photo_folder(QWidget* parent, Player& player);

// Shows a dialog that is deleted when it closes, or with `player`.
void open_for(Player& player, QDialog* dialog);

enum class FileUse : u8 { Read, Write };

struct FileRequest {
    FileUse use;
    QString title;
    // Such as "States" and "state".
    QString kind;
    QString suffix;
    // Follows the cartridge's name in the name that is offered.
    QString tag = {};
};

// Asks for a file, starting beside the player's cartridge.
void choose_game_file(QWidget* parent, Player& player, const FileRequest& request,
                      const std::function<void(const std::filesystem::path&)>& chosen);

// Asks for a file, starting in `folder`.
void choose_cartridge_file(QWidget* parent, const QString& folder,
                           std::function<void(const QString&)> chosen);

// Loads a file, asking which cartridge if it holds several. If that fails it says why, and
// `loaded` is not called.
void load_game(QWidget* parent, const QString& path, const std::function<void(Game)>& loaded);

}  // namespace dotwire
