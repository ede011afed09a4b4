#include "core/net/bgb/connection.h"

#include "core/net/bgb/protocol.h"
#include "core/session/session.h"
#include "core/text/numbers.h"
#include "core/text/plain_text.h"

namespace dotwire::bgb {

std::optional<net::Destination> parse_endpoint(std::string_view text) {
    text = trimmed(text);
    const bool bare_port = text.find_first_not_of("0123456789") == std::string_view::npos;
    const std::size_t colon = text.find(':');
    const std::string_view host = bare_port ? "" : text.substr(0, colon);
    const std::optional<u16> port = bare_port ? parse_number<u16>(text)
                                    : colon != std::string_view::npos
                                        ? parse_number<u16>(text.substr(colon + 1))
                                        : usual_port;
    if (!port || host.find_first_of(" \t/") != std::string_view::npos) {
        return std::nullopt;
    }
    return net::Destination{std::string(host.empty() ? "127.0.0.1" : host), *port};
}

Connection::Connection(Session& session, Side side, net::Address address)
    : session_(session), side_(side), address_(address) {
    try {
        socket_ = (side == Side::Listener ? TcpSocket::listen : TcpSocket::connect)(address.ip, address.port);
        address_.port = side == Side::Listener ? socket_->port() : address.port;
    } catch (const std::system_error& cause) {
        throw Error(failure(cause));
    }
    if (side == Side::Caller) {
        plug_in(0);
    }
}

Connection::~Connection() {
    if (protocol_ != nullptr) {
        session_.plug_in(nullptr);
    }
}

void Connection::plug_in(Time head_start) {
    session_.plug_in(std::make_unique<Protocol>(head_start));
    protocol_ = session_.device<Protocol>();
}

bool Connection::linked() const {
    return protocol_ != nullptr && protocol_->linked();
}

bool Connection::peer_keeps_time() const {
    return protocol_ != nullptr && protocol_->peer_clock().followed();
}

bool Connection::noticeably_waiting() const {
    constexpr std::chrono::milliseconds unnoticed{250};
    return waited_ > unnoticed || (session_.waiting() && protocol_->peer_paused());
}

void Connection::serve(HostClock::time_point now, bool paused) {
    try {
        if (!ending_) {
            exchange(now, paused);
        }
    } catch (const std::system_error& cause) {
        if (cause.code() == std::errc::connection_refused) {
            throw NobodyListens(failure(cause));
        }
        ending_ = failure(cause);
    } catch (const Error& error) {
        ending_ = error.message();
    }
    if (!ending_) {
        return;
    }
    socket_.reset();
    if (!linked() || paused || protocol_->over()) {
        throw Error(*ending_);
    }
    protocol_->hang_up();
}

void Connection::exchange(HostClock::time_point now, bool paused) {
    if (protocol_ == nullptr) {
        std::optional<TcpSocket> caller = socket_->accept();
        if (!caller) {
            return;
        }
        socket_ = std::move(caller);
        // Consoles that start together would else be in step, which real ones never are.
        plug_in(dots_per_frame / 2);
    }
    protocol_->set_paused(paused);
    const bool open = receive();
    std::vector<u8>& outgoing = protocol_->outgoing();
    if (!outgoing.empty()) {
        outgoing.erase(outgoing.begin(),
                       outgoing.begin() + static_cast<std::ptrdiff_t>(socket_->send(outgoing)));
    }
    if (!open) {
        throw Error(translatable("net", "The other program has closed the link."));
    }
    watch_peer(now, paused);
}

// Takes only so much at a time, so that a flood holds nothing up.
bool Connection::receive() {
    std::array<u8, 4096> bytes;
    const std::optional<std::size_t> count = socket_->receive(bytes);
    protocol_->receive(std::span(bytes).first(count.value_or(0)));
    return count.has_value();
}

void Connection::watch_peer(HostClock::time_point now, bool paused) {
    // A longer gap is this computer's fault, as when it sleeps.
    constexpr HostClock::duration longest_gap = std::chrono::milliseconds(100);
    constexpr std::size_t most_unread = 1 << 16;
    const Protocol::Wait wait = protocol_->waits_for();
    const bool excused = linked() && (paused || protocol_->peer_paused());
    if (progress_ != protocol_->progress() || excused) {
        progress_ = protocol_->progress();
        waited_ = {};
    } else if (seen_waiting_at_) {
        waited_ += std::min(now - *seen_waiting_at_, longest_gap);
    }
    seen_waiting_at_ = wait != Protocol::Wait::Nothing ? std::optional(now) : std::nullopt;

    if (wait == Protocol::Wait::Clock && !protocol_->peer_clock().proven() &&
        waited_ >= longest_wait_for_clock) {
        protocol_->peer_clock().let_go();
        waited_ = {};
    } else if (waited_ >= longest_stall || protocol_->outgoing().size() > most_unread) {
        throw linked()
            ? Error(translatable("net", "The other program has stopped answering."))
            : Error(translatable("net", "No program that speaks BGB’s link protocol answers at %1."),
                    address_.text());
    }
}

Message Connection::failure(const std::system_error& cause) const {
    return Message(linked()                  ? translatable("net", "The link at %1 has broken: %2.")
                   : side_ == Side::Listener ? translatable("net", "Dotwire cannot listen at %1: %2.")
                                             : translatable("net", "Dotwire cannot connect to %1: %2."),
                   address_.text(), cause.code().message());
}

}  // namespace dotwire::bgb
