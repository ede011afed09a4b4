#pragma once

#include "core/net/connection.h"
#include "core/net/handshake.h"
#include "core/net/match.h"
#include "core/net/reach/announcer.h"

namespace dotwire::net {

// This computer's end of a link: its connection, first with the handshake on it and then with the match.
class Endpoint {
public:
    // `session` has this computer's consoles. A host listens at `address`, and a guest calls it. Throws
    // Error.
    Endpoint(Session& session, Role role, Address address, const std::string& code, int most_predictions,
             Match::Hooks hooks);

    // For a host that still waits. Throws Error.
    void set_hosting(Terms terms, bool announce);
    // Due as for a Connection. Throws Error when the link has come to an end.
    void serve(HostClock::time_point now);

    Connection& connection() const { return *connection_; }
    Handshake& handshake() const { return *handshake_; }
    // Null until all consoles are in the session.
    Match* match() const { return match_.get(); }
    // For a goodbye on another thread. Nothing else may be called after this.
    std::unique_ptr<Connection> release_connection();

private:
    void shake_hands(HostClock::time_point now);

    int most_predictions_;
    Match::Hooks hooks_;
    std::unique_ptr<Connection> connection_;
    std::unique_ptr<Handshake> handshake_;
    std::optional<Announcer> announcer_;
    std::unique_ptr<Match> match_;
};

}  // namespace dotwire::net
