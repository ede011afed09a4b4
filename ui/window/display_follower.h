#pragma once

#include <QObject>

#include "ui/video/refresh_clock.h"

namespace dotwire {

class Player;

// Tells a session how often, and when, the display that shows its first player refreshes. It goes with the
// player.
class DisplayFollower : public QObject {
public:
    // `view` is where the player's pictures show.
    DisplayFollower(Player& player, const QWidget& view);

private:
    void follow();

    Player& player_;
    const QWidget& view_;
    RefreshClock clock_;
};

}  // namespace dotwire
