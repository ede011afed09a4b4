#include <list>

#include "core/net/handshake.h"
#include "core/text/bytes.h"

namespace dotwire::net {
namespace {

class HostHandshake final : public Handshake {
public:
    HostHandshake(Session& session, Terms terms, std::function<void(const Message&)> note)
        : Handshake(session), note_(std::move(note)) {
        publish(terms);
    }

    void add(std::shared_ptr<Transport> partner) override { guests_.push_back({std::move(partner)}); }

    void set_terms(Terms terms) override { publish(terms); }

    std::optional<Party> proceed() override {
        for (auto guest = guests_.begin(); guest != guests_.end();) {
            const auto each = guest++;
            try {
                listen_to(*each);
            } catch (const Disconnect& disconnect) {
                dismiss(each, disconnect);
            }
        }
        const auto is_ready = [](const Guest& guest) { return guest.ready || guest.cartridges.empty(); };
        if (!asked_for_states_ && !has_room() && wanted() == nullptr &&
            std::ranges::all_of(guests_, is_ready)) {
            asked_for_states_ = true;
            tell_players([&](const Guest& /*guest*/) { return Ready{roster().number}; });
        }
        const auto own = asked_for_states_ && has_all_consoles() ? hold_session() : std::nullopt;
        return own ? std::optional(start(*own)) : std::nullopt;
    }

private:
    struct Guest {
        std::shared_ptr<Transport> transport;
        // Empty until its Hello.
        std::vector<CartridgeId> cartridges{};
        Players players{};
        bool ready = false;
    };

    void tell_players(const std::function<Packet(const Guest&)>& packet_for) const {
        for (const Guest& guest : guests_) {
            if (guest.players.any()) {
                guest.transport->send(packet_for(guest));
            }
        }
    }

    // Players are numbered in the order in which they got in.
    void publish(Terms terms) {
        Roster next{roster().number + 1, terms, own_cartridges(),
                    Players((1U << own_cartridges().size()) - 1)};
        for (Guest& guest : guests_) {
            guest.players = Players((1U << guest.cartridges.size()) - 1) << next.cartridges.size();
            guest.ready = false;
            next.cartridges.insert(next.cartridges.end(), guest.cartridges.begin(), guest.cartridges.end());
        }
        next.terms.players = static_cast<u8>(
            std::max<std::size_t>({terms.players, own_cartridges().size() + 1, next.cartridges.size()}));
        tell_players([&](const Guest& guest) {
            return Roster{next.number, next.terms, next.cartridges, guest.players};
        });
        use(std::move(next));
        asked_for_states_ = false;
        states_.clear();
    }

    void listen_to(Guest& guest) {
        try {
            while (const std::optional<Packet> packet = guest.transport->receive()) {
                std::visit([&](const auto& content) { take(guest, content); }, *packet);
            }
        } catch (const MalformedData&) {
            throw Disconnect::bad_packet();
        }
    }

    void take(Guest& guest, const Hello& hello) {
        require_well_formed(guest.cartridges.empty() && !hello.cartridges.empty());
        if (hello.emulation_version != emulation_version) {
            throw Disconnect::told(Cause::OtherVersion);
        }
        if (roster().cartridges.size() + hello.cartridges.size() > roster().terms.players) {
            throw Disconnect(
                Cause::NoRoom,
                Message(translatable("net", "Turned away a guest for whose players there is no room.")));
        }
        guest.cartridges = hello.cartridges;
        publish(roster().terms);
    }

    void take(Guest& guest, const Ready& ready) const { guest.ready |= ready.roster == roster().number; }

    void take(const Guest& guest, const ConsoleState& state) {
        if (state.roster == roster().number) {
            require_well_formed(asked_for_states_);
            load(state, guest.players);
            states_.push_back(state);
        }
    }

    static void take(const Guest& /*guest*/, const auto& /*misplaced*/) { throw MalformedData(); }

    // A host who expects only one guest has nobody else to wait for.
    void dismiss(std::list<Guest>::iterator guest, const Disconnect& disconnect) {
        guest->transport->close(disconnect.cause());
        const bool was_player = guest->players.any();
        guests_.erase(guest);
        if (guests_.empty() && roster().terms.players == own_cartridges().size() + 1 &&
            disconnect.cause() != Cause::NoRoom) {
            throw disconnect;
        }
        note_(disconnect.message());
        if (was_player) {
            publish(roster().terms);
        }
    }

    Party start(const std::vector<ConsoleState>& own) {
        states_.insert(states_.end(), own.begin(), own.end());
        std::vector<Partner> partners;
        for (const Guest& guest : guests_) {
            if (guest.players.none()) {
                guest.transport->close(Cause::NoRoom);
                continue;
            }
            for (const ConsoleState& state : states_) {
                if (!guest.players[state.player]) {
                    guest.transport->send(state);
                }
            }
            partners.emplace_back(guest.transport, guest.players);
        }
        return gather(std::move(partners));
    }

    std::function<void(const Message&)> note_;
    std::list<Guest> guests_;
    bool asked_for_states_ = false;
    std::vector<ConsoleState> states_;
};

}  // namespace

std::unique_ptr<Handshake> host_handshake(Session& session, Terms terms,
                                          std::function<void(const Message&)> note) {
    return std::make_unique<HostHandshake>(session, terms, std::move(note));
}

}  // namespace dotwire::net
