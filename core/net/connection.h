#pragma once

#include <stop_token>
#include <utility>

#include "core/net/channel.h"

namespace dotwire::net {

// A socket, and a channel to each partner who has the code: a host's guests, or a guest's host. A guest
// whose channel is cut off calls again. Nothing happens between calls of serve().
class Connection {
public:
    // serve() is due this often, and whenever native_handle() is readable.
    static constexpr std::chrono::milliseconds serving_interval{10};

    // A host listens at `address`, and a guest calls it. Throws Error.
    Connection(Role role, Address address, const std::string& code);
    Connection(const Connection&) = delete;
    Connection& operator=(const Connection&) = delete;

    // Where a host listens.
    Address address() const { return socket_.address(); }
    NativeHandle native_handle() const { return socket_.native_handle(); }

    // Throws Error if a guest cannot get in.
    void serve(HostClock::time_point now);
    void wait() const { socket_.wait(serving_interval); }
    // The partners who have got in since the last call.
    std::vector<std::shared_ptr<Transport>> take_arrivals() { return std::exchange(arrivals_, {}); }
    // Whether a host lets new guests in. Those who come back always are.
    void set_room(bool has_room) { has_room_ = has_room; }
    // Of those who were turned away or cut off, and of packets that were ignored.
    Notes take_notes() { return std::exchange(notes_, {}); }

    // Tells the partners why, and waits a little for that to arrive: no longer than a blink once `hurry`
    // is requested.
    void hang_up(Cause cause, const std::stop_token& hurry = {});

private:
    Channel* holder_of(const Block& ticket_name) const;
    void take(const Socket::Event& event, HostClock::time_point now);
    void authenticate(const Socket::Event* event, HostClock::time_point now);
    void admit(const Admission& admission, HostClock::time_point now);
    void watch_channels(HostClock::time_point now);

    Socket socket_;
    // Where a guest calls.
    std::optional<Address> host_;
    Notes notes_;
    // A guest has one only while it calls.
    std::unique_ptr<Authenticator> authenticator_;
    std::vector<std::shared_ptr<Channel>> channels_;
    std::vector<std::shared_ptr<Transport>> arrivals_;
    HostClock::time_point next_call_;
    bool has_room_ = true;
    bool told_of_strays_ = false;
    bool told_of_cut_ = false;
};

}  // namespace dotwire::net
