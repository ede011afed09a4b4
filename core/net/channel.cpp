#include "core/net/channel.h"

#include <cmath>

#include "core/text/bytes.h"

namespace dotwire::net {
namespace {

using namespace std::chrono_literals;

constexpr auto ping_interval = 100ms;
// Above the limit for a packet, so that one a little over it is seen and named, and not just lost.
constexpr std::size_t largest_gathered = largest_packet + largest_packet / 4;

u32 stamp_of(HostClock::time_point time) {
    return static_cast<u32>(time.time_since_epoch() / 1ms);
}

}  // namespace

Channel::Channel(Socket socket, const Admission& admission, HostClock::time_point now)
    : socket_(std::move(socket)), ticket_(admission.keys.ticket) {
    use(admission, now);
}

void Channel::use(const Admission& admission, HostClock::time_point now) {
    call_ = Call{admission.peer, Cipher(admission.keys)};
    socket_.trust(admission.peer, largest_gathered);
    last_heard_ = now;
}

void Channel::resume(const Admission& admission, HostClock::time_point now) {
    drop_call();
    use(admission, now);
    transmit(Delivery::Certain, encode(Resume{acknowledged_}));
    for (const std::vector<u8>& plain : unacknowledged_) {
        transmit(Delivery::Certain, plain);
    }
}

void Channel::drop_call() {
    if (call_) {
        socket_.drop(call_->peer);
        call_.reset();
    }
}

void Channel::send(Packet packet) {
    if (closed_) {
        return;
    }
    if (may_be_lost(packet)) {
        transmit(Delivery::Quick, encode(std::move(packet)));
    } else {
        transmit(Delivery::Certain, unacknowledged_.emplace_back(encode(std::move(packet))));
    }
}

void Channel::transmit(Delivery delivery, std::span<const u8> plain) {
    if (call_) {
        socket_.send(call_->peer, delivery, call_->cipher.seal(delivery, plain));
        socket_.flush();
    }
}

void Channel::take(const Socket::Event& event, HostClock::time_point now) {
    if (event.kind != Socket::Event::Kind::Received) {
        call_.reset();
        return;
    }
    try {
        if (const auto plain = ending_ ? std::nullopt : call_->cipher.open(event.delivery, event.bytes)) {
            last_heard_ = now;
            Packet packet = decode(*plain);
            require_well_formed(may_be_lost(packet) == (event.delivery == Delivery::Quick));
            take(std::move(packet), now);
        }
    } catch (const MalformedData&) {
        end(Disconnect::bad_packet());
    }
}

void Channel::take(Packet packet, HostClock::time_point now) {
    if (const auto* ping = std::get_if<Ping>(&packet)) {
        take(*ping, now);
    } else if (const auto* resume = std::get_if<Resume>(&packet)) {
        require_well_formed(resume->first <= received_);
        next_to_arrive_ = resume->first;
    } else if (const auto* goodbye = std::get_if<Goodbye>(&packet)) {
        end(Disconnect::told(goodbye->cause));
    } else if (may_be_lost(packet) || next_to_arrive_++ == received_) {
        received_ = std::max(received_, next_to_arrive_);
        inbox_.push_back(std::move(packet));
    }
}

void Channel::take(const Ping& ping, HostClock::time_point now) {
    require_well_formed(ping.received <= acknowledged_ + unacknowledged_.size());
    for (; acknowledged_ < ping.received; ++acknowledged_) {
        unacknowledged_.pop_front();
    }
    if (!ping.echo) {
        send(Ping{ping.sent_at_ms, true, received_});
    } else if (const u32 took = stamp_of(now) - ping.sent_at_ms; took < longest_silence / 1ms) {
        constexpr double weight = 0.1;
        round_trip_ms_ = std::lerp(round_trip_ms_.value_or(took), took, weight);
    }
}

// ENet's own pings stop while one is unanswered, so a few losses in a row would look like the end.
void Channel::pass_time(HostClock::time_point now) {
    if (call_ && (now - last_heard_ > longest_silence || socket_.is_closed(call_->peer))) {
        drop_call();
    }
    if (now - last_heard_ > longest_silence + time_to_come_back) {
        end(Disconnect::told(Cause::Silence));
    } else if (now >= next_ping_) {
        next_ping_ = now + ping_interval;
        send(Ping{stamp_of(now), false, received_});
    }
}

std::optional<Packet> Channel::receive() {
    if (inbox_.empty()) {
        if (ending_) {
            throw Disconnect(*ending_);
        }
        return std::nullopt;
    }
    Packet packet = std::move(inbox_.front());
    inbox_.pop_front();
    return packet;
}

std::chrono::milliseconds Channel::round_trip() const {
    return std::chrono::milliseconds(std::lround(round_trip_ms_.value_or(0)));
}

void Channel::close(Cause cause) {
    send(Goodbye{cause});
    end(Disconnect::told(cause));
    if (!std::exchange(closed_, true) && call_) {
        socket_.disconnect(call_->peer, 0);
    }
}

void Channel::end(const Disconnect& disconnect) {
    if (!ending_) {
        ending_ = disconnect;
    }
}

}  // namespace dotwire::net
