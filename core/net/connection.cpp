#include "core/net/connection.h"

#include <cmath>

#include "core/text/bytes.h"

namespace dotwire::net {
namespace {

using namespace std::chrono_literals;

constexpr auto ping_interval = 100ms;
constexpr std::chrono::milliseconds longest_goodbye = 2s;
constexpr auto longest_hurried_goodbye = 100ms;
// A flood must not keep the game from its turn.
constexpr int most_events_at_once = 256;
// Above the limit for a packet, so that one a little over it is seen and named, and not just lost.
constexpr std::size_t largest_gathered = largest_packet + largest_packet / 4;

u32 stamp_of(HostClock::time_point time) {
    return static_cast<u32>(time.time_since_epoch() / 1ms);
}

Delivery delivery_of(const Packet& packet) {
    return std::holds_alternative<Inputs>(packet) || std::holds_alternative<Ping>(packet) ? Delivery::Quick
                                                                                          : Delivery::Certain;
}

}  // namespace

Connection::Connection(Role role, Address address, const std::string& code)
    : role_(role),
      socket_(role == Role::Host ? std::optional(address) : std::nullopt),
      authenticator_(role == Role::Host ? host_authenticator(socket_, code, notes_)
                                        : guest_authenticator(socket_, address, code, HostClock::now())) {}

void Connection::serve(HostClock::time_point now) {
    for (int count = 0; count < most_events_at_once; ++count) {
        const std::optional<Socket::Event> event = socket_.poll();
        if (!event) {
            break;
        }
        if (event->kind == Socket::Event::Kind::Stray) {
            if (!std::exchange(told_of_strays_, true)) {
                notes_.emplace_back(
                    translatable("net", "Ignoring malformed or oversized packets from a stranger."));
            }
        } else if (has_partner() && event->peer == partner_ && !partner_gone_) {
            take(*event, now);
        } else if (!has_partner() || role_ == Role::Host) {
            admit(authenticator_->take(*event, now), now);
        }
    }
    admit(authenticator_->pass_time(now), now);
    if (has_partner() && !ending_) {
        keep_in_touch(now);
    }
}

void Connection::admit(const std::optional<Admission>& admission, HostClock::time_point now) {
    if (admission) {
        partner_ = admission->peer;
        cipher_.emplace(admission->keys);
        socket_.trust(partner_, largest_gathered);
        last_heard_ = now;
    }
}

void Connection::take(const Socket::Event& event, HostClock::time_point now) {
    if (event.kind != Socket::Event::Kind::Received) {
        partner_gone_ = true;
        end(Disconnect::told(Cause::Silence));
        return;
    }
    try {
        if (const auto plain = ending_ ? std::nullopt : cipher_->open(event.delivery, event.bytes)) {
            last_heard_ = now;
            take(decode(*plain), now);
        }
    } catch (const MalformedData&) {
        end(Disconnect::bad_packet());
    }
}

void Connection::take(Packet packet, HostClock::time_point now) {
    if (const auto* goodbye = std::get_if<Goodbye>(&packet)) {
        end(Disconnect::told(goodbye->cause));
    } else if (const auto* ping = std::get_if<Ping>(&packet); ping == nullptr) {
        received_.push_back(std::move(packet));
    } else if (!ping->echo) {
        send(Ping{ping->sent_at_ms, true});
    } else if (const u32 took = stamp_of(now) - ping->sent_at_ms; took < longest_silence / 1ms) {
        constexpr double weight = 0.1;
        round_trip_ms_ = std::lerp(round_trip_ms_.value_or(took), took, weight);
    }
}

// ENet's own pings stop while one is unanswered, so a few losses in a row would look like the end.
void Connection::keep_in_touch(HostClock::time_point now) {
    if (now - last_heard_ > longest_silence) {
        partner_gone_ = true;
        end(Disconnect::told(Cause::Silence));
    } else if (now >= next_ping_) {
        next_ping_ = now + ping_interval;
        send(Ping{stamp_of(now), false});
    }
}

void Connection::end(const Disconnect& disconnect) {
    if (!ending_) {
        ending_ = disconnect;
    }
}

void Connection::send(Packet packet) {
    if (has_partner() && !partner_gone_) {
        const Delivery delivery = delivery_of(packet);
        socket_.send(partner_, delivery, cipher_->seal(delivery, encode(std::move(packet))));
        socket_.flush();
    }
}

std::optional<Packet> Connection::receive() {
    if (received_.empty()) {
        if (ending_) {
            throw Disconnect(*ending_);
        }
        return std::nullopt;
    }
    Packet packet = std::move(received_.front());
    received_.pop_front();
    return packet;
}

std::chrono::milliseconds Connection::round_trip() const {
    return std::chrono::milliseconds(std::lround(round_trip_ms_.value_or(0)));
}

void Connection::hang_up(Cause cause, const std::stop_token& hurry) {
    if (!has_partner()) {
        // Or the host might yet let in a guest who has gone.
        socket_.drop_all();
        return;
    }
    if (partner_gone_) {
        return;
    }
    send(Goodbye{cause});
    end(Disconnect::told(cause));
    socket_.disconnect(partner_, 0);
    const HostClock::time_point start = HostClock::now();
    while (!partner_gone_ && !socket_.is_closed(partner_) &&
           HostClock::now() < start + (hurry.stop_requested() ? longest_hurried_goodbye : longest_goodbye)) {
        wait();
        serve(HostClock::now());
    }
}

}  // namespace dotwire::net
