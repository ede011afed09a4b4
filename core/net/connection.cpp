#include "core/net/connection.h"

namespace dotwire::net {
namespace {

using namespace std::chrono_literals;

constexpr std::chrono::milliseconds longest_goodbye = 2s;
constexpr auto longest_hurried_goodbye = 100ms;
// ENet waits ever longer for a call that is not answered, so a guest who is cut off starts anew.
constexpr auto time_for_an_answer = 1s;
constexpr auto time_for_the_proofs = 4s;
// A flood must not keep the game from its turn.
constexpr int most_events_at_once = 256;

}  // namespace

Connection::Connection(Role role, Address address, const std::string& code)
    : socket_(role == Role::Host ? std::optional(address) : std::nullopt) {
    if (role == Role::Guest) {
        host_ = address;
        authenticator_ = guest_authenticator(socket_, address, code, HostClock::now());
        return;
    }
    const auto ticket_named = [this](const Block& name) {
        const Channel* holder = holder_of(name);
        return holder != nullptr ? &holder->ticket() : nullptr;
    };
    authenticator_ = host_authenticator(socket_, code, {[this] { return has_room_; }, ticket_named}, notes_);
}

Channel* Connection::holder_of(const Block& ticket_name) const {
    const auto found = std::ranges::find_if(channels_, [&](const auto& channel) {
        return !channel->ended() && channel->ticket().name == ticket_name;
    });
    return found != channels_.end() ? found->get() : nullptr;
}

void Connection::serve(HostClock::time_point now) {
    for (int count = 0; count < most_events_at_once; ++count) {
        const std::optional<Socket::Event> event = socket_.poll();
        if (!event) {
            break;
        }
        take(*event, now);
    }
    authenticate(nullptr, now);
    watch_channels(now);
}

void Connection::take(const Socket::Event& event, HostClock::time_point now) {
    if (event.kind == Socket::Event::Kind::Stray) {
        if (!std::exchange(told_of_strays_, true)) {
            notes_.emplace_back(
                translatable("net", "Ignoring malformed or oversized packets from a stranger."));
        }
        return;
    }
    const auto carried = std::ranges::find_if(
        channels_, [&](const auto& channel) { return channel->is_carried_by(event.peer); });
    if (carried != channels_.end()) {
        (*carried)->take(event, now);
    }
    // A new call may have the place of one that has only just ended.
    if (carried == channels_.end() || event.kind == Socket::Event::Kind::Connected) {
        authenticate(&event, now);
    }
}

void Connection::authenticate(const Socket::Event* event, HostClock::time_point now) {
    if (!authenticator_) {
        return;
    }
    if (event != nullptr && event->kind == Socket::Event::Kind::Connected) {
        next_call_ = now + time_for_the_proofs;
    }
    try {
        if (const auto admission =
                event != nullptr ? authenticator_->take(*event, now) : authenticator_->pass_time(now)) {
            admit(*admission, now);
        }
    } catch (const Error&) {
        authenticator_.reset();
        // Only a guest's first call is its last.
        if (channels_.empty()) {
            throw;
        }
    }
}

void Connection::admit(const Admission& admission, HostClock::time_point now) {
    if (admission.ticket) {
        holder_of(*admission.ticket)->resume(admission, now);
    } else {
        arrivals_.push_back(channels_.emplace_back(std::make_shared<Channel>(socket_, admission, now)));
    }
    if (host_) {
        authenticator_.reset();
    }
}

void Connection::watch_channels(HostClock::time_point now) {
    for (const auto& channel : channels_) {
        channel->pass_time(now);
    }
    if (std::erase_if(channels_, [](const auto& channel) { return channel->finished(); }) != 0 && host_) {
        authenticator_.reset();
    }
    const bool cut_off = std::ranges::any_of(channels_, &Channel::cut_off);
    if (!std::exchange(told_of_cut_, cut_off) && cut_off) {
        notes_.emplace_back(
            translatable("net", "The connection has dropped. It has %1 seconds to come back."),
            Channel::time_to_come_back.count());
    }
    if (host_ && cut_off && now >= next_call_) {
        socket_.drop_all();
        authenticator_ = guest_authenticator(socket_, *host_, channels_.front()->ticket(), now);
        next_call_ = now + time_for_an_answer;
    }
}

void Connection::hang_up(Cause cause, const std::stop_token& hurry) {
    has_room_ = false;
    for (const auto& channel : channels_) {
        channel->close(cause);
    }
    if (host_) {
        authenticator_.reset();
    }
    const HostClock::time_point start = HostClock::now();
    while (!std::ranges::all_of(channels_, &Channel::finished) &&
           HostClock::now() < start + (hurry.stop_requested() ? longest_hurried_goodbye : longest_goodbye)) {
        wait();
        serve(HostClock::now());
    }
    // Or a host might yet let in a guest who has gone.
    socket_.drop_all();
}

}  // namespace dotwire::net
