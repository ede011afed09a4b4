#pragma once

#include <QString>
#include <functional>

#include "ui/input/key_bindings.h"

class QWidget;

namespace dotwire {

struct Game;

// None of these waits for the user: games go on, and a window may close under its dialog.

// `text` is plain.
void show_problem(QWidget* parent, const QString& text);
void show_cartridge_info(QWidget* parent, const Game& game);
void show_keys(QWidget* parent, const KeyBindings& bindings);
void show_about(QWidget* parent);

// Asks for a file, starting in `folder`.
void choose_cartridge_file(QWidget* parent, const QString& folder,
                           std::function<void(const QString&)> chosen);

// Loads a file, asking which cartridge if it holds several. If that fails it says why, and
// `loaded` is not called.
void load_game(QWidget* parent, const QString& path, const std::function<void(Game)>& loaded);

}  // namespace dotwire
