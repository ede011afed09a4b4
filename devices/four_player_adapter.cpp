#include "devices/four_player_adapter.h"

#include <algorithm>
#include <bit>

namespace dotwire {
namespace {

constexpr u8 ping_header = 0xFE;
constexpr u8 acknowledgement = 0x88;
constexpr u8 start_request = 0xAA;
constexpr u8 start_notice = 0xCC;
// Both the request and the notice.
constexpr u8 restart = 0xFF;

// The bytes of a ping, by what comes in during each. SIZE is the reply to the last byte of the ping before.
enum PingByte : u8 { Size, Ack1, Ack2, Rate };

constexpr Time microseconds(Time count) {
    return count * dots_per_second / 1'000'000;
}

}  // namespace

u8 FourPlayerAdapter::output(std::size_t port) const {
    switch (phase_) {
    case Phase::Ping: return position_ == 0 ? ping_header : static_cast<u8>(connected_ << 4 | (port + 1));
    case Phase::Starting: return start_notice;
    case Phase::Transmission: return packet_[position_];
    default: return restart;
    }
}

Time FourPlayerAdapter::finish_byte(const std::array<u8, ports>& received) {
    for (std::size_t port = 0; port < ports && position_ >= 1 && position_ <= largest_size; ++port) {
        replies_[port][position_ - 1] = received[port];
    }
    if (phase_ == Phase::Ping) {
        take_ping_replies(received);
    }
    if (++position_ < packet_bytes()) {
        return byte_period();
    }
    const Time rest = packet_period() - static_cast<Time>(packet_bytes() - 1) * byte_period();
    finish_packet();
    return rest;
}

Time FourPlayerAdapter::byte_period() const {
    return byte_dots + microseconds(transmitting() ? 887 + 106 * (rate_ >> 4) : 1420);
}

// A packet that outgrows its period was measured to be followed by 0.36 to 2.15 ms, by no known rule.
Time FourPlayerAdapter::packet_period() const {
    return std::max(microseconds(17'000 + 1000 * (rate_ & 0x0F)),
                    static_cast<Time>(packet_bytes()) * byte_period() + microseconds(360));
}

bool FourPlayerAdapter::acknowledged(std::size_t port) const {
    return replies_[port][0] == acknowledgement && replies_[port][1] == acknowledgement;
}

// Three in a row are enough: the fourth comes in when the adapter has already begun its answer.
bool FourPlayerAdapter::anyone_asks(u8 request) const {
    return std::ranges::any_of(replies_, [&](const auto& reply) {
        return std::count(reply.begin(), reply.begin() + 3, request) == 3;
    });
}

void FourPlayerAdapter::take_ping_replies(const std::array<u8, ports>& received) {
    if (position_ == Ack1 || position_ == Ack2) {
        for (std::size_t port = 0; port < ports; ++port) {
            if (received[port] != acknowledgement && received[port] != start_request) {
                connected_ &= ~(1U << port);
            } else if (position_ == Ack2 && acknowledged(port)) {
                connected_ |= 1U << port;
            }
        }
        return;
    }
    // The settings are those of the first player who is there.
    const std::size_t leader = std::countr_zero(connected_);
    if (connected_ == 0 || !acknowledged(leader) || received[leader] == 0) {
        return;
    }
    if (position_ == Rate) {
        rate_ = received[leader];
    } else if (received[leader] <= largest_size) {
        size_less_one_ = received[leader] - 1;
    }
}

void FourPlayerAdapter::finish_packet() {
    position_ = 0;
    for (std::size_t port = 0; port < ports; ++port) {
        std::copy_n(replies_[port].begin(), size(), &packet_[port * size()]);
    }
    switch (phase_) {
    case Phase::Ping: phase_ = anyone_asks(start_request) ? Phase::Starting : phase_; break;
    case Phase::Starting: phase_ = Phase::Transmission; break;
    case Phase::Transmission: phase_ = anyone_asks(restart) ? Phase::Restarting : phase_; break;
    case Phase::Restarting:
        phase_ = Phase::Ping;
        connected_ = 0;
        break;
    }
}

}  // namespace dotwire
