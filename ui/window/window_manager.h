#pragma once

#include <QObject>
#include <QPointer>
#include <vector>

#include "ui/actions/action_list.h"
#include "ui/library/library.h"
#include "ui/window/input_router.h"
#include "ui/window/link_layout.h"
#include "ui/window/screen_saver_inhibitor.h"

namespace dotwire {

class GameWindow;
class Player;
class Settings;
class SettingsDialog;
struct Game;

// All the windows of the program. It carries out what their menus ask for.
class WindowManager : public QObject {
    Q_OBJECT

public:
    explicit WindowManager(Settings& settings);
    // Saves every game.
    ~WindowManager() override;

    // Shows the first window, playing `path` unless that is empty, and a linked one for each of
    // `linked_paths`. A folder shows as the library.
    void start(const QString& path, const QStringList& linked_paths, bool full_screen = false);

    const std::vector<GameWindow*>& windows() const { return windows_; }

private:
    GameWindow& make_window();
    // The one whose game the menus of `window` act on.
    GameWindow& subject_of(GameWindow& window) const;
    void perform(GameWindow& window, Action action, int value);
    // Asks for a game, and goes on with an action that needs one.
    void choose_game_for(GameWindow& window, Action action);
    void perform_on_player(GameWindow& window, Player& player, Action action, int value);
    void show_settings(GameWindow& window);

    void open(GameWindow& window, const QString& path);
    void open_linked(GameWindow& first, QStringList paths, std::vector<Game> loaded);
    void play_linked(GameWindow& first, std::vector<Game> games);
    void play_linked_demo(GameWindow& window, std::size_t players);
    void connect_windows(GameWindow& first, GameWindow& second);
    void fill_connect_menu(GameWindow& window);
    void keep_screen_awake();
    QString last_folder() const;

    Settings& settings_;
    Library library_;
    std::vector<GameWindow*> windows_;
    InputRouter input_;
    LinkLayout link_layout_;
    ScreenSaverInhibitor screen_saver_;
    QPointer<SettingsDialog> settings_dialog_;
};

}  // namespace dotwire
