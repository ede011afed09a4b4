#include <map>
#include <utility>

#include "core/net/wire/authenticator.h"
#include "core/text/bytes.h"

namespace dotwire::net {
namespace {

using namespace std::chrono_literals;

constexpr int free_guesses = 3;
// For all callers together, and for right guesses too, or the wait itself would be the answer.
constexpr auto time_for_a_guess = 2s;
constexpr auto patience = 10s;

class HostAuthenticator final : public Authenticator {
public:
    HostAuthenticator(Socket& socket, std::string code, Notes& notes)
        : socket_(socket), code_(std::move(code)), notes_(notes) {}

    std::optional<Admission> take(const Socket::Event& event, HostClock::time_point now) override {
        if (event.kind == Socket::Event::Kind::Connected) {
            greet(event, now);
        } else if (event.kind == Socket::Event::Kind::Disconnected) {
            callers_.erase(event.peer);
        } else if (const auto caller = callers_.find(event.peer); caller != callers_.end()) {
            if (!listen_to(caller->second, event, now)) {
                tell_once(told_of_nonsense_,
                          translatable("net", "Turned away %1, which sent a malformed packet."), event.from);
                refuse(event.peer, Refusal::Nonsense);
            }
        }
        return pass_time(now);
    }

    std::optional<Admission> pass_time(HostClock::time_point now) override {
        std::optional<Socket::Peer> next;
        for (auto place = callers_.begin(); place != callers_.end();) {
            const auto& [peer, caller] = *place++;
            if (taken_) {
                refuse(peer, Refusal::Taken);
            } else if (!caller.proof && now - caller.since > patience) {
                refuse(peer, Refusal::Nonsense);
            } else if (caller.proof && (!next || caller.since < callers_.at(*next).since)) {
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
        std::optional<Keys> keys{};
        std::optional<Block> proof{};
    };

    void greet(const Socket::Event& call, HostClock::time_point now) {
        if (call.word == protocol_word) {
            callers_.insert_or_assign(call.peer, Caller{call.from, now});
            return;
        }
        tell_once(told_of_version_,
                  translatable("net", "Turned away %1, which has another version of Dotwire."), call.from);
        refuse(call.peer, Refusal::OtherProtocol);
    }

    bool listen_to(Caller& caller, const Socket::Event& event, HostClock::time_point now) {
        const std::span<const u8> bytes = event.bytes;
        if (caller.proof || bytes.size() != (caller.keys ? 1 : 2) * sizeof(Block)) {
            return false;
        }
        Block first{};
        copy_what_fits(bytes, first);
        if (caller.keys) {
            caller.proof = first;
            caller.since = now;
            return true;
        }
        Block share{};
        copy_what_fits(bytes.subspan(sizeof(Block)), share);
        const KeyExchange exchange(Role::Host, code_, first);
        caller.keys = exchange.finish(share);
        socket_.send(event.peer, Delivery::Certain, exchange.share());
        return caller.keys.has_value();
    }

    std::optional<Admission> judge(Socket::Peer peer, HostClock::time_point now) {
        const Caller caller = callers_.at(peer);
        if (wrong_guesses_ >= free_guesses &&
            now < std::max(caller.since, last_verdict_) + time_for_a_guess) {
            return std::nullopt;
        }
        last_verdict_ = now;
        if (!same_secret(*caller.proof, caller.keys->partner_proof)) {
            if (++wrong_guesses_ <= free_guesses) {
                notes_.emplace_back(translatable("net", "Turned away %1, which gave a wrong code."),
                                    caller.address.text());
            }
            refuse(peer, Refusal::WrongCode);
            return std::nullopt;
        }
        socket_.send(peer, Delivery::Certain, caller.keys->own_proof);
        callers_.erase(peer);
        taken_ = true;
        return Admission{peer, *caller.keys};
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
    Notes& notes_;
    std::map<Socket::Peer, Caller> callers_;
    bool taken_ = false;
    i64 wrong_guesses_ = 0;
    HostClock::time_point last_verdict_;
    bool told_of_nonsense_ = false;
    bool told_of_version_ = false;
};

}  // namespace

std::unique_ptr<Authenticator> host_authenticator(Socket& socket, std::string code, Notes& notes) {
    return std::make_unique<HostAuthenticator>(socket, std::move(code), notes);
}

}  // namespace dotwire::net
