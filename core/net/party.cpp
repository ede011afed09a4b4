#include "core/net/party.h"

namespace dotwire::net {
namespace {

// Each goes to its player's place. The session is of no use until put_together().
void take_apart(Session& session, Players players, Party::Consoles& consoles) {
    for (std::vector<std::size_t> left = each_of(players); !left.empty(); left.pop_back()) {
        consoles[left.back()] =
            left.size() > 1 ? session.detach(left.size() - 1) : session.replace(0, nullptr);
    }
}

void put_together(Session& session, Players players, Party::Consoles& consoles, bool adapter) {
    const std::vector<std::size_t> order = each_of(players);
    session.replace(0, std::move(consoles[order.front()]));
    for (const std::size_t player : std::span(order).subspan(1)) {
        session.attach(std::move(consoles[player]));
    }
    session.use_adapter(adapter);
}

Players with_consoles(const Lineup& lineup) {
    return lineup.one_console ? Players(1) : lineup.present;
}

}  // namespace

Party::Party(Session& session, const Roster& roster, Consoles others, std::vector<Partner> partners)
    : session_(&session),
      lineup_{Players((1U << roster.terms.players) - 1), roster.yours,
              roster.terms.wiring == Wiring::OneConsole},
      partners_(std::move(partners)),
      had_adapter_(session.has_adapter()) {
    take_apart(session, lineup_.own, others);
    put_together(session, with_consoles(lineup_), others, roster.terms.wiring == Wiring::Adapter);
    for (const std::size_t player : each_of(lineup_.own & ~with_consoles(lineup_))) {
        set_aside_[player] = std::make_unique<Session>(std::move(others[player]));
    }
}

void Party::tell_all(const Packet& packet, const Partner* except) const {
    for (const Partner& partner : partners_) {
        if (&partner != except) {
            partner.transport().send(packet);
        }
    }
}

Party::Place Party::place_of(std::size_t seat) const {
    const std::size_t player = player_at(seat);
    return set_aside_[player] ? Place{*set_aside_[player], 0} : Place{*session_, lineup_.console_of(player)};
}

void Party::unplug(Players players) {
    for (const std::size_t player : each_of(players)) {
        if (!lineup_.one_console) {
            session_->detach(lineup_.console_of(player));
        }
        lineup_.present.reset(player);
    }
}

void Party::disband() {
    Consoles consoles;
    take_apart(*session_, with_consoles(lineup_), consoles);
    for (const std::size_t player : each_of(lineup_.own & ~with_consoles(lineup_))) {
        consoles[player] = set_aside_[player]->replace(0, nullptr);
    }
    put_together(*session_, lineup_.own, consoles, had_adapter_);
}

}  // namespace dotwire::net
