#pragma once

#include <QTimer>

namespace dotwire {

class GameWindow;

// Holds a lone game still while a menu or a file dialog is open over its window. A linked one goes on,
// since somebody else is playing too.
class CoverWatcher : public QObject {
public:
    explicit CoverWatcher(GameWindow& window);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void look();

    GameWindow& window_;
    // Runs out once one thing has closed and the next has opened.
    QTimer settled_;
    // Any dialog that the menu over the game leads to counts as a part of that menu.
    bool from_overlay_menu_ = false;
};

}  // namespace dotwire
