#include "tests/support/ui/played.h"

#include <QKeyEvent>

#include "core/formats/state/state_file.h"
#include "ui/play/playback.h"

namespace dotwire::test {

std::unique_ptr<Session> copy_of_session(Player& player) {
    const auto blank = [](const Player* each) {
        return std::make_unique<Console>(each->game().loaded.cartridge,
                                         ConsoleOptions{.engine = Engine::Interpreter});
    };
    const std::vector<Player*> players = player.players();
    auto session = std::make_unique<Session>(blank(players.front()));
    while (session->size() < players.size()) {
        session->attach(blank(players[session->size()]));
    }
    load_state(*session, player.session().encode(), {});
    return session;
}

Time time_of(Player& player) {
    return copy_of_session(player)->console(player.seat()).now();
}

void hold_key(Player& player, Control control, bool down) {
    const bool shared = control == Control::Rewind || control == Control::FastForward;
    const HostInput key = inputs_of(player.settings().bindings(),
                                    shared ? 0 : player.session().controls_of(player.seat()), control)
                              .front();
    player.playback()->controls().handle_key(
        QKeyEvent(down ? QEvent::KeyPress : QEvent::KeyRelease, 0, {}, key, 0, 0));
}

}  // namespace dotwire::test
