#pragma once

#include <QWidget>

#include "ui/library/game_list.h"

class QLabel;
class QLineEdit;
class QMenu;
class QProgressBar;
class QPushButton;

namespace dotwire {

class GameView;
class Library;
class LibraryMenus;
class Settings;

// The library's games, with what searches, filters and sorts them. Arrows, Return, Escape and the Menu key
// reach all of it, as a pad has no more.
class LibraryPage : public QWidget {
    Q_OBJECT

public:
    LibraryPage(Library& library, const Settings& settings);

    // Adds it to the library, and shows its games alone.
    void open_folder(const QString& folder);
    LibraryMenus& menus() const { return *menus_; }

signals:
    void game_chosen(const QString& location);
    void open_wanted();

protected:
    void showEvent(QShowEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void lay_out();
    void show_game_menu(const QPoint& position);

    void set_filter(const GameFilter& filter);
    void show_games();
    void follow_scan();
    void show_status();
    void play();
    QString view_text() const;

    Library& library_;
    GameFilter filter_;
    // Return came before the scan had found a match.
    bool play_when_found_ = false;
    LibraryMenus* menus_;
    QLineEdit* search_;
    QPushButton* filter_button_;
    QPushButton* order_button_;
    QPushButton* view_button_;
    GameView* view_;
    QProgressBar* progress_;
    QLabel* status_;
    QPushButton* add_button_;
    QPushButton* open_button_;
    QMenu* game_menu_;
};

}  // namespace dotwire
