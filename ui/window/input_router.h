#pragma once

#include <QPointer>
#include <vector>

#include "ui/input/chord_filter.h"
#include "ui/input/gamepads.h"
#include "ui/input/pad_navigator.h"

namespace dotwire {

class GameWindow;
class Player;

// Decides who gets the keys and the pads: a game, a command, or whatever is open over the game.
class InputRouter : public QObject {
    Q_OBJECT

public:
    InputRouter(const Settings& settings, const std::vector<GameWindow*>& windows);

    Gamepads& pads() { return pads_; }
    void rumble(const Player& player, float strength);

private:
    void read_shortcuts();
    void follow_focus();
    void route_pads();
    void give(const PadShortcut& shortcut, bool navigating);
    // Pads play the game whose window had the focus last.
    GameWindow* pad_window() const;
    QWidget* navigated_widget() const;

    const Settings& settings_;
    const std::vector<GameWindow*>& windows_;
    Gamepads pads_;
    std::array<ChordFilter, player_count> filters_;
    QTimer filter_timer_;
    PadNavigator navigator_;
    QPointer<GameWindow> last_focused_;
};

}  // namespace dotwire
