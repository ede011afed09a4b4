#pragma once

#include <QTimer>
#include <vector>

namespace dotwire {

class GameWindow;
class Settings;

// Puts linked consoles side by side: in two windows, or in one if the settings say so or one fills the
// screen. The partner's window then stays hidden, and only lends its picture.
class LinkLayout : public QObject {
public:
    LinkLayout(const Settings& settings, const std::vector<GameWindow*>& windows);

    void watch(GameWindow& window);
    // For two that have just been linked. Shows them, and returns the window that has the second's picture.
    GameWindow& arrange(GameWindow& first, GameWindow& second);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Shared {
        GameWindow* host;
        GameWindow* guest;
        QWidget* host_page;
        QWidget* guest_page;
    };

    bool should_share(const GameWindow& host, const GameWindow& guest) const;
    void update();
    void share(GameWindow& host, GameWindow& guest);
    void unshare(Shared shared);
    void end_sharing(GameWindow& stopping);

    const Settings& settings_;
    const std::vector<GameWindow*>& windows_;
    std::vector<Shared> shared_;
    QTimer settled_;
    // Runs while the desktop puts a window that has left full screen back, which would undo a move.
    QTimer restoring_;
};

}  // namespace dotwire
