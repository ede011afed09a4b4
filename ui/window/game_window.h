#pragma once

#include <QMainWindow>
#include <QPointer>
#include <memory>

#include "ui/actions/action_list.h"

namespace dotwire {

class GamePage;
class Library;
class OverlayMenu;
class Player;
class Settings;
class StartPage;
class WindowActions;
struct Game;

// A view of one Player, or the start page while there is none. It knows no other window, and leaves
// what its menus ask for to the WindowManager.
class GameWindow : public QMainWindow {
    Q_OBJECT

public:
    GameWindow(Settings& settings, Library& library);
    ~GameWindow() override;

    // Null while the start page shows.
    Player* player() const { return player_.get(); }
    // The one that the menus act on: its own, unless it shows several and another has been chosen.
    Player* menu_player() const;
    // Null for its own.
    void set_menu_player(Player* player);
    // With what tells it from other copies of that game. Untrusted text.
    QString game_name() const;
    WindowActions& commands() const { return *actions_; }
    OverlayMenu& overlay_menu() const { return *overlay_menu_; }

    // A `partner` is for a window that has no game yet.
    void play(Game game, Player* partner = nullptr);
    // Saves the game, and unplugs any cable.
    void stop();
    // The same, and the start page shows again.
    void close_game();
    StartPage& start_page() const { return *start_page_; }

    int scale() const { return scale_; }
    // Takes the largest scale up to `wanted` at which a `grid` of such windows fits.
    void set_scale(int wanted, QSize grid = {1, 1});
    // False once the user has resized it.
    bool has_size_of_scale() const;
    // Makes room for that many columns and rows of consoles.
    void set_grid(QSize grid);
    void set_full_screen(bool full);
    QImage picture_as_shown() const;

signals:
    void triggered(dotwire::Action action, int value);
    void file_chosen(const QString& path);
    void rumbled(float strength);
    // Its game, or anything in that game's playback.
    void changed();
    // Its game is about to be closed.
    void stopping();
    void closed();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void changeEvent(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void replace_start_page();
    void show_state();
    void show_settings();
    void show_cursor();
    void show_menu_state();
    void fit_picture();
    QSize size_at_scale() const;
    int trim_height() const;

    Settings& settings_;
    Library& library_;
    WindowActions* actions_;
    StartPage* start_page_;
    GamePage* game_page_;
    OverlayMenu* overlay_menu_;
    std::unique_ptr<Player> player_;
    QPointer<Player> guest_in_menus_;
    int scale_ = 1;
    QSize grid_{1, 1};
};

}  // namespace dotwire
