#include "core/net/endpoint.h"

namespace dotwire::net {

Endpoint::Endpoint(Session& session, Role role, Address address, const std::string& code,
                   int most_predictions, Match::Hooks hooks)
    : most_predictions_(most_predictions),
      hooks_(std::move(hooks)),
      connection_(std::make_unique<Connection>(role, address, code)),
      handshake_(role == Role::Host ? host_handshake(session, {}, hooks_.note) : guest_handshake(session)) {}

void Endpoint::set_hosting(Terms terms, bool announce) {
    if (match_) {
        return;
    }
    handshake_->set_terms(terms);
    announcer_.reset();
    if (announce) {
        announcer_.emplace(connection_->address());
    }
}

void Endpoint::serve(HostClock::time_point now) {
    connection_->serve(now);
    std::ranges::for_each(connection_->take_notes(), hooks_.note);
    if (!match_) {
        shake_hands(now);
    }
    if (match_) {
        match_->exchange(now);
    }
}

void Endpoint::shake_hands(HostClock::time_point now) {
    for (const std::shared_ptr<Transport>& partner : connection_->take_arrivals()) {
        handshake_->add(partner);
    }
    std::optional<Party> party = handshake_->proceed();
    connection_->set_room(handshake_->has_room());
    if (party) {
        match_ = std::make_unique<Match>(std::move(*party), most_predictions_, hooks_, now);
    } else if (const Roster& roster = handshake_->roster(); announcer_ && handshake_->has_room()) {
        announcer_->announce(roster.cartridges.front().title, roster.cartridges.size(), roster.terms.players,
                             now);
    }
}

std::unique_ptr<Connection> Endpoint::release_connection() {
    match_.reset();
    handshake_.reset();
    return std::move(connection_);
}

}  // namespace dotwire::net
