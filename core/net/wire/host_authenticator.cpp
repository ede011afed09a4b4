#include <map>
#include <utility>

#include "core/net/wire/authenticator.h"
#include "core/net/wire/guess_limiter.h"
#include "core/text/bytes.h"

namespace dotwire::net {
namespace {

constexpr std::chrono::seconds time_for_a_proof{10};

Block read_block(ByteReader& in) {
    Block block{};
    copy_what_fits(in.bytes(block.size()), block);
    return block;
}

class HostAuthenticator final : public Authenticator {
public:
    HostAuthenticator(Socket& socket, std::string code, GuestList guests, Notes& notes)
        : socket_(socket), code_(std::move(code)), guests_(std::move(guests)), notes_(notes) {}

    std::optional<Admission> take(const Socket::Event& event, HostClock::time_point now) override {
        if (event.kind == Socket::Event::Kind::Connected) {
            greet(event, now);
        } else if (event.kind == Socket::Event::Kind::Disconnected) {
            callers_.erase(event.peer);
        } else if (callers_.contains(event.peer)) {
            listen_to(event, now);
        }
        return pass_time(now);
    }

    std::optional<Admission> pass_time(HostClock::time_point now) override {
        std::optional<Socket::Peer> next;
        for (auto place = callers_.begin(); place != callers_.end();) {
            const auto& [peer, caller] = *place++;
            if (!caller.proof && now - caller.since > time_for_a_proof) {
                refuse(peer, Refusal::Nonsense);
            } else if (caller.proof && !is_expected(caller)) {
                refuse(peer, Refusal::Taken);
            } else if (is_due(caller, now) && (!next || caller.since < callers_.at(*next).since)) {
                next = peer;
            }
        }
        return next ? judge(*next, now) : std::nullopt;
    }

private:
    struct Caller {
        Address address;
        // When it called, or gave its proof.
        HostClock::time_point since;
        std::optional<Block> ticket{};
        std::optional<Keys> keys{};
        std::optional<Block> proof{};
    };

    bool is_expected(const Caller& caller) const {
        return caller.ticket ? guests_.ticket_named(*caller.ticket) != nullptr : guests_.has_room();
    }

    // A ticket is too long to be guessed.
    bool is_due(const Caller& caller, HostClock::time_point now) const {
        return caller.proof && (caller.ticket || guesses_.may_judge(caller.address.ip, caller.since, now));
    }

    void greet(const Socket::Event& call, HostClock::time_point now) {
        if (call.word == protocol_word) {
            callers_.insert_or_assign(call.peer, Caller{call.from, now});
            return;
        }
        tell_once(told_of_version_,
                  translatable("net", "Turned away %1, which has another version of Dotwire."), call.from);
        refuse(call.peer, Refusal::OtherProtocol);
    }

    void listen_to(const Socket::Event& event, HostClock::time_point now) {
        Caller& caller = callers_.at(event.peer);
        ByteReader in(event.bytes);
        try {
            if (!caller.keys) {
                answer_knock(event.peer, caller, in);
                return;
            }
            require_well_formed(!caller.proof && in.rest().size() == sizeof(Block));
            caller.proof = read_block(in);
            caller.since = now;
        } catch (const MalformedData&) {
            tell_once(told_of_nonsense_,
                      translatable("net", "Turned away %1, which sent a malformed packet."), event.from);
            refuse(event.peer, Refusal::Nonsense);
        }
    }

    void answer_knock(Socket::Peer peer, Caller& caller, ByteReader& in) {
        const Block salt = read_block(in);
        const Block share = read_block(in);
        if (!in.empty()) {
            caller.ticket = read_block(in);
        }
        require_well_formed(in.empty());
        if (!is_expected(caller)) {
            refuse(peer, Refusal::Taken);
            return;
        }
        const KeyExchange exchange(
            Role::Host, caller.ticket ? text_of(guests_.ticket_named(*caller.ticket)->secret) : code_, salt);
        caller.keys = exchange.finish(share);
        require_well_formed(caller.keys.has_value());
        socket_.send(peer, Delivery::Certain, exchange.share());
    }

    std::optional<Admission> judge(Socket::Peer peer, HostClock::time_point now) {
        const Caller caller = callers_.at(peer);
        if (!same_secret(*caller.proof, caller.keys->partner_proof)) {
            guesses_.count_wrong(caller.address.ip, now);
            if (guesses_.wrong_guesses() <= GuessLimiter::free_guesses) {
                notes_.emplace_back(translatable("net", "Turned away %1, which gave a wrong code."),
                                    caller.address.text());
            }
            refuse(peer, Refusal::WrongCode);
            return std::nullopt;
        }
        socket_.send(peer, Delivery::Certain, caller.keys->own_proof);
        callers_.erase(peer);
        return Admission{peer, *caller.keys, caller.ticket};
    }

    void refuse(Socket::Peer peer, Refusal refusal) {
        socket_.disconnect(peer, static_cast<u32>(refusal));
        callers_.erase(peer);
    }

    // A stranger must not be able to fill the screen or a log.
    void tell_once(bool& told, MessageText text, Address who) {
        if (!std::exchange(told, true)) {
            notes_.emplace_back(text, who.text());
        }
    }

    Socket& socket_;
    std::string code_;
    GuestList guests_;
    Notes& notes_;
    std::map<Socket::Peer, Caller> callers_;
    GuessLimiter guesses_;
    bool told_of_nonsense_ = false;
    bool told_of_version_ = false;
};

}  // namespace

std::unique_ptr<Authenticator> host_authenticator(Socket& socket, std::string code, GuestList guests,
                                                  Notes& notes) {
    return std::make_unique<HostAuthenticator>(socket, std::move(code), std::move(guests), notes);
}

}  // namespace dotwire::net
