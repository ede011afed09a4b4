#include "ui/window/display_follower.h"

#include <QScreen>

#include "core/runtime/frontend_channels.h"
#include "ui/play/playback.h"
#include "ui/play/player.h"

namespace dotwire {

DisplayFollower::DisplayFollower(Player& player, const QWidget& view)
    : QObject(&player), player_(player), view_(view) {
    connect(&player, &Player::picture_ready, this, &DisplayFollower::follow);
    follow();
}

void DisplayFollower::follow() {
    if (player_.seat() != 0) {
        return;
    }
    player_.playback()->set_display_rate(view_.screen()->refreshRate());
    if (const std::optional<HostClock::time_point> refresh = clock_.poll(*view_.window())) {
        player_.session().channels().front()->last_refresh = *refresh;
    }
}

}  // namespace dotwire
