#pragma once

#include <thread>

#include "core/net/connection.h"
#include "core/net/handshake.h"
#include "core/net/match.h"
#include "core/runtime/drivers/local_driver.h"

namespace dotwire {

// A lone console's link over the network, from the call to the goodbye. The game plays on alone until the
// handshake needs its state, and from then on only as the match allows.
class NetworkDriver final : public ForwardDriver {
public:
    // Hosts at `address`, or calls it. Throws Error.
    NetworkDriver(SeatedSession& seated, bool paused, net::Role role, net::Address address,
                  const std::string& code);

    bool running() const override;
    double speed() const override { return match_ ? match_->speed() : alone_.speed(); }
    Time run_slice(HostClock::time_point now) override;
    bool paused() const override { return match_ ? match_->paused() : alone_.paused(); }
    void set_paused(bool paused) override;
    void advance_frame(HostClock::time_point now) override;

    const net::Connection& connection() const { return *connection_; }
    // Null until both consoles are in the session.
    net::Match* match() { return match_ ? &*match_ : nullptr; }
    // Whether the session runs only through the match, or not at all.
    bool holds_session() const { return match_ || (handshake_ && handshake_->holds_console()); }
    NetStatus status() const;

    // Throws Error when the link has come to an end, which end() must follow.
    void serve(HostClock::time_point now);
    // Returns false unless it is the partner's cartridge, and was missing.
    bool offer(const Cartridge& cartridge);

    struct End {
        // Null if the player chose to leave.
        std::shared_ptr<const NetEnding> ending;
        // Takes the goodbye to the partner, and hurries when it is asked to stop.
        std::jthread goodbye;
    };
    // Leaves this player's console alone in the session, at a confirmed frame. `reason` is null if the
    // player chose to leave.
    End end(const Error* reason);

private:
    Seat& seat() const { return seated().seat(0); }
    void begin_match(HostClock::time_point now);
    void watch_match(HostClock::time_point now);

    LocalDriver alone_;
    std::unique_ptr<net::Connection> connection_;
    std::optional<net::Handshake> handshake_;
    std::optional<net::Match> match_;

    int round_trip_ms_ = 0;
    bool noticeably_waiting_ = false;
    HostClock::time_point last_free_to_run_;
    HostClock::time_point next_look_;
};

}  // namespace dotwire
