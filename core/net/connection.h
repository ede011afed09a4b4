#pragma once

#include <deque>
#include <stop_token>
#include <utility>

#include "core/net/transport.h"
#include "core/net/wire/authenticator.h"
#include "core/net/wire/cipher.h"

namespace dotwire::net {

// A private connection to the one partner who has the code. Nothing happens on it between calls of serve().
class Connection final : public Transport {
public:
    static constexpr std::chrono::seconds longest_silence{8};
    // serve() is due this often, and whenever native_handle() is readable.
    static constexpr std::chrono::milliseconds serving_interval{10};

    // A host listens at `address`, and a guest calls it. Throws Error.
    Connection(Role role, Address address, const std::string& code);
    Connection(const Connection&) = delete;
    Connection& operator=(const Connection&) = delete;

    Role role() const { return role_; }
    // Where a host listens.
    Address address() const { return socket_.address(); }
    NativeHandle native_handle() const { return socket_.native_handle(); }
    bool has_partner() const { return cipher_.has_value(); }

    // Throws Error if a guest cannot get in.
    void serve(HostClock::time_point now);
    void wait() const { socket_.wait(serving_interval); }
    // Of those who were turned away, and of packets that were ignored.
    Notes take_notes() { return std::exchange(notes_, {}); }

    void send(Packet packet) override;
    std::optional<Packet> receive() override;
    std::chrono::milliseconds round_trip() const override;

    // Tells the partner why, and waits a little for that to arrive: no longer than a blink once `hurry`
    // is requested.
    void hang_up(Cause cause, const std::stop_token& hurry = {});

private:
    void admit(const std::optional<Admission>& admission, HostClock::time_point now);
    void take(const Socket::Event& event, HostClock::time_point now);
    void take(Packet packet, HostClock::time_point now);
    void keep_in_touch(HostClock::time_point now);
    void end(const Disconnect& disconnect);

    Role role_;
    Socket socket_;
    Notes notes_;
    std::unique_ptr<Authenticator> authenticator_;
    bool told_of_strays_ = false;

    Socket::Peer partner_ = 0;
    std::optional<Cipher> cipher_;
    std::deque<Packet> received_;
    std::optional<Disconnect> ending_;
    bool partner_gone_ = false;
    HostClock::time_point last_heard_;
    HostClock::time_point next_ping_;
    std::optional<double> round_trip_ms_;
};

}  // namespace dotwire::net
