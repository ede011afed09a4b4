#pragma once

#include <QListView>

#include "ui/library/game_list.h"

namespace dotwire {

class GamePainter;
class Library;
class Settings;

// The library's games as a grid or a list. It asks for the pictures of those in sight, and leaves typing
// to its parent.
class GameView : public QListView {
    Q_OBJECT

public:
    GameView(Library& library, const Settings& settings);

    // The current game stays so if it still shows; else the one that has taken its place is.
    void show_games(const GameFilter& filter);
    void go_to(int row);
    // Null if no game shows. Valid until show_games().
    const GameList::Row* current() const;
    void toggle_favourite();
    // Plain text for when no game shows.
    void set_placeholder(const QString& text);

signals:
    void played();
    void current_changed();
    void menu_wanted(const QPoint& global_position);
    // An arrow key has run into the top or the bottom.
    void left_by_edge(bool top);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void arrange();
    int columns() const;
    bool is_on_star(const QPoint& position) const;
    void want_pictures();
    void want_menu_at_current();

    Library& library_;
    GameList* games_;
    GamePainter* painter_;
    QString placeholder_;
};

}  // namespace dotwire
