#include "core/net/wire/authenticator.h"
#include "core/text/bytes.h"

namespace dotwire::net {
namespace {

using namespace std::chrono_literals;

constexpr auto wait_for_an_answer = 13s;
// Other guesses from this address may be in the queue before this one.
constexpr auto wait_for_the_verdict = 90s;

MessageText words_for(Refusal refusal) {
    switch (refusal) {
    case Refusal::OtherProtocol:
        return translatable("net",
                            "The host at %1 has another version of Dotwire. Both players need the same.");
    case Refusal::WrongCode: return translatable("net", "The host at %1 refused: the code is wrong.");
    case Refusal::Taken: return translatable("net", "The host at %1 has all its players already.");
    default: return translatable("net", "The host at %1 closed the connection.");
    }
}

class GuestAuthenticator final : public Authenticator {
public:
    GuestAuthenticator(Socket& socket, Address host, std::string_view code, std::optional<Block> ticket,
                       HostClock::time_point now)
        : socket_(socket),
          host_(host),
          ticket_(ticket),
          peer_(socket.connect(host, protocol_word)),
          exchange_(Role::Guest, code, salt_),
          deadline_(now + wait_for_an_answer) {}

    std::optional<Admission> take(const Socket::Event& event, HostClock::time_point now) override {
        if (event.kind == Socket::Event::Kind::Disconnected) {
            throw Error(words_for(static_cast<Refusal>(std::min<u32>(event.word, 0xFF))), host_.text());
        }
        if (event.kind == Socket::Event::Kind::Connected) {
            std::vector<u8> knock;
            ByteWriter(knock).bytes(salt_);
            ByteWriter(knock).bytes(exchange_.share());
            if (ticket_) {
                ByteWriter(knock).bytes(*ticket_);
            }
            socket_.send(peer_, Delivery::Certain, knock);
            deadline_ = now + wait_for_the_verdict;
            return std::nullopt;
        }
        // The host's first quick packets may overtake its proof.
        return event.delivery == Delivery::Certain ? read(event.bytes) : std::nullopt;
    }

    std::optional<Admission> pass_time(HostClock::time_point now) override {
        if (!admitted_ && now > deadline_) {
            throw Error(
                translatable("net",
                             "No answer from %1. Check the address, that the host is waiting, and that "
                             "its router lets that UDP port through."),
                host_.text());
        }
        return std::nullopt;
    }

private:
    std::optional<Admission> read(std::span<const u8> bytes) {
        if (keys_ && same_secret(bytes, keys_->partner_proof)) {
            admitted_ = true;
            return Admission{peer_, *keys_, ticket_};
        }
        if (!keys_ && bytes.size() == sizeof(Block)) {
            Block share{};
            copy_what_fits(bytes, share);
            keys_ = exchange_.finish(share);
            if (keys_) {
                socket_.send(peer_, Delivery::Certain, keys_->own_proof);
                return std::nullopt;
            }
        }
        throw Error(translatable("net", "The host at %1 could not prove that it knows the code."),
                    host_.text());
    }

    Socket& socket_;
    Address host_;
    std::optional<Block> ticket_;
    Socket::Peer peer_;
    Block salt_ = random_block();
    KeyExchange exchange_;
    std::optional<Keys> keys_;
    HostClock::time_point deadline_;
    bool admitted_ = false;
};

}  // namespace

std::unique_ptr<Authenticator> guest_authenticator(Socket& socket, Address host, std::string_view code,
                                                   HostClock::time_point now) {
    return std::make_unique<GuestAuthenticator>(socket, host, code, std::nullopt, now);
}

std::unique_ptr<Authenticator> guest_authenticator(Socket& socket, Address host, const Ticket& ticket,
                                                   HostClock::time_point now) {
    return std::make_unique<GuestAuthenticator>(socket, host, text_of(ticket.secret), ticket.name, now);
}

}  // namespace dotwire::net
