#pragma once

#include <thread>

#include "core/net/endpoint.h"
#include "core/runtime/drivers/local_driver.h"

namespace dotwire {

// A link over the network, from the call to the goodbye. This computer's games play on by themselves until
// the handshake needs their states, and from then on only as the match allows.
class NetworkDriver final : public ForwardDriver {
public:
    // Hosts at `address`, or calls it. Throws Error.
    NetworkDriver(SeatedSession& seated, bool paused, net::Role role, net::Address address,
                  const std::string& code);

    bool running() const override;
    double speed() const override { return match() != nullptr ? match()->speed() : alone_.speed(); }
    Time run_slice(HostClock::time_point now) override;
    bool paused() const override { return match() != nullptr ? match()->paused() : alone_.paused(); }
    void set_paused(bool paused) override;
    void advance_frame(HostClock::time_point now) override;

    net::Endpoint& endpoint() { return endpoint_; }
    net::Match* match() const { return endpoint_.match(); }
    // Whether the session runs only through the match, or not at all.
    bool holds_session() const { return match() != nullptr || endpoint_.handshake().holds_session(); }
    NetStatus status() const;

    // Throws Error when the link has come to an end, which end() must follow.
    void serve(HostClock::time_point now);

    struct End {
        // Null if the player chose to leave.
        std::shared_ptr<const NetEnding> ending;
        // Takes the goodbye to the partners, and hurries when it is asked to stop.
        std::jthread goodbye;
    };
    // Leaves this computer's consoles alone in the session, at a confirmed frame. `reason` is null if the
    // player chose to leave.
    End end(const Error* reason);

private:
    net::Match::Hooks hooks();
    void take_seats(const net::Party& party);
    void watch_match(HostClock::time_point now);

    LocalDriver alone_;
    net::Endpoint endpoint_;

    std::string lineup_id_;
    int round_trip_ms_ = 0;
    bool noticeably_waiting_ = false;
    std::optional<HostClock::time_point> waiting_since_;
    HostClock::time_point next_look_;
};

}  // namespace dotwire
