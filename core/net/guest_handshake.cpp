#include "core/net/handshake.h"
#include "core/text/bytes.h"

namespace dotwire::net {
namespace {

class GuestHandshake final : public Handshake {
public:
    explicit GuestHandshake(Session& session) : Handshake(session) {}

    void add(std::shared_ptr<Transport> partner) override {
        host_ = std::move(partner);
        host_->send(Hello{emulation_version, own_cartridges()});
    }

    std::optional<Party> proceed() override {
        try {
            // What follows the last state is for the match.
            for (speak(); host_ && !complete(); speak()) {
                const std::optional<Packet> packet = host_->receive();
                if (!packet) {
                    break;
                }
                std::visit([this](const auto& content) { take(content); }, *packet);
            }
        } catch (const MalformedData&) {
            throw Disconnect::bad_packet();
        }
        return complete() ? std::optional(gather({Partner(host_, needed_from_host())})) : std::nullopt;
    }

private:
    enum class Stage : u8 { Greeting, Searching, Ready, StatesDue, StatesSent };

    bool complete() const { return stage_ == Stage::StatesSent && has_all_consoles(); }
    Players needed_from_host() const { return Players((1U << roster().terms.players) - 1) & ~roster().yours; }

    void take(const Roster& given) {
        std::vector<CartridgeId> said_to_be_own;
        for (const std::size_t player : each_of(given.yours)) {
            require_well_formed(player != 0 && player < given.cartridges.size());
            said_to_be_own.push_back(given.cartridges[player]);
        }
        require_well_formed(said_to_be_own == own_cartridges() &&
                            given.cartridges.size() <= given.terms.players);
        use(given);
        stage_ = Stage::Searching;
    }

    void take(const Ready& ready) {
        require_well_formed(stage_ == Stage::Ready && ready.roster == roster().number && !has_room());
        stage_ = Stage::StatesDue;
    }

    void take(const ConsoleState& state) {
        require_well_formed(stage_ == Stage::StatesSent);
        load(state, needed_from_host());
    }

    // Inputs can overtake the states. They are sent again.
    static void take(const Inputs& /*early*/) {}
    static void take(const auto& /*misplaced*/) { throw MalformedData(); }

    void speak() {
        if (stage_ == Stage::Searching && wanted() == nullptr) {
            host_->send(Ready{roster().number});
            stage_ = Stage::Ready;
        }
        if (const auto states = stage_ == Stage::StatesDue ? hold_session() : std::nullopt) {
            for (const ConsoleState& state : *states) {
                host_->send(state);
            }
            stage_ = Stage::StatesSent;
        }
    }

    std::shared_ptr<Transport> host_;
    Stage stage_ = Stage::Greeting;
};

}  // namespace

std::unique_ptr<Handshake> guest_handshake(Session& session) {
    return std::make_unique<GuestHandshake>(session);
}

}  // namespace dotwire::net
