#pragma once

#include <QObject>

#include "core/runtime/session_status.h"
#include "ui/play/router_port.h"

namespace dotwire {

class SessionController;
class Settings;
struct Game;

// A link over the network, as the GUI thread sees it. It finds the other players' cartridges,
// and tells what becomes of a call.
class NetLink : public QObject {
    Q_OBJECT

public:
    NetLink(SessionController& session, const Settings& settings);

    const NetStatus& status() const;
    bool active() const { return status().stage != NetStatus::Stage::Off; }
    bool playing() const { return status().stage == NetStatus::Stage::Playing; }
    // It closes when the link ends.
    RouterPort& router_port() { return router_port_; }
    // In a match of two, the game_id() of the partner's cartridge; empty if that is this player's.
    const std::string& partners_game() const { return partners_game_; }

    // Both throw Error. If the port in the settings is taken, a host listens at any other.
    net::Address host(const QString& code);
    void join(net::Address host, const QString& code);
    void leave();
    // Returns false unless this is another player's cartridge, and was missing.
    bool offer(const Game& game);

signals:
    // The stage, or a request.
    void changed();
    // With plain text. The call came to nothing, and the game is as it was.
    void failed(const QString& reason);
    void match_ended(const dotwire::NetEnding& ending);

private:
    void follow_status(const SessionStatus& before);
    bool look_for_partners_game();
    bool offer_file(const QString& path, const std::string& member = {});

    SessionController& session_;
    const Settings& settings_;
    std::string partners_game_;
    RouterPort router_port_;
};

}  // namespace dotwire
