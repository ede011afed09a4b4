#pragma once

#include <QTimer>
#include <list>
#include <vector>

#include "ui/window/shared_page.h"

namespace dotwire {

class Settings;

// Tiles linked consoles: as windows, or in one window if the settings say so or one fills the screen.
class LinkLayout : public QObject {
public:
    LinkLayout(const Settings& settings, const std::vector<GameWindow*>& windows);

    void watch(GameWindow& window);
    // Shows `host` and all that are linked to it, after one has joined.
    void arrange(GameWindow& host);
    // The window that has this one's picture.
    GameWindow& showing(GameWindow& window) const;
    // Closes one window's game. Any others that share its window play on in it.
    void close_game(GameWindow& window);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    using Windows = std::vector<GameWindow*>;

    const SharedPage* page_showing(const GameWindow& window) const;
    Windows linked_to(const GameWindow& window) const;
    Windows sharing_with(const GameWindow& host) const;
    void update();
    void share(GameWindow& host);
    Windows unshare(const GameWindow& window);
    void end_sharing(GameWindow& stopping);

    const Settings& settings_;
    const Windows& windows_;
    std::list<SharedPage> shared_;
    QTimer settled_;
    // Runs while the desktop puts a window that has left full screen back, which would undo a move.
    QTimer restoring_;
};

}  // namespace dotwire
