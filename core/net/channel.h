#pragma once

#include <deque>

#include "core/net/transport.h"
#include "core/net/wire/authenticator.h"
#include "core/net/wire/cipher.h"

namespace dotwire::net {

// The private way to one partner. It outlasts the call that carries it: what was sent for certain is kept
// until the partner has it, and is sent again over the next call.
class Channel final : public Transport {
public:
    // Then the call is given up, as ENet would by now wait many seconds before it repeats a packet.
    static constexpr std::chrono::seconds longest_silence{3};
    static constexpr std::chrono::seconds time_to_come_back{30};

    Channel(Socket socket, const Admission& admission, HostClock::time_point now);

    void send(Packet packet) override;
    std::optional<Packet> receive() override;
    std::chrono::milliseconds round_trip() const override;
    void close(Cause cause) override;

    const Ticket& ticket() const { return ticket_; }
    // Goes on over a new call.
    void resume(const Admission& admission, HostClock::time_point now);
    bool is_carried_by(Socket::Peer peer) const { return call_ && call_->peer == peer; }
    void take(const Socket::Event& event, HostClock::time_point now);
    void pass_time(HostClock::time_point now);

    bool ended() const { return ending_.has_value(); }
    // It has no call, and waits for one.
    bool cut_off() const { return !call_ && !ending_; }
    // Nothing more will cross it.
    bool finished() const { return !call_ && ending_; }

private:
    struct Call {
        Socket::Peer peer;
        Cipher cipher;
    };

    void use(const Admission& admission, HostClock::time_point now);
    void drop_call();
    void transmit(Delivery delivery, std::span<const u8> plain);
    void take(Packet packet, HostClock::time_point now);
    void take(const Ping& ping, HostClock::time_point now);
    void end(const Disconnect& disconnect);

    Socket socket_;
    Ticket ticket_;
    std::optional<Call> call_;
    std::optional<Disconnect> ending_;
    bool closed_ = false;

    // Certain packets are counted from the first call on.
    std::deque<std::vector<u8>> unacknowledged_;
    u64 acknowledged_ = 0;
    u64 received_ = 0;
    u64 next_to_arrive_ = 0;
    std::deque<Packet> inbox_;

    HostClock::time_point last_heard_;
    HostClock::time_point next_ping_;
    std::optional<double> round_trip_ms_;
};

}  // namespace dotwire::net
