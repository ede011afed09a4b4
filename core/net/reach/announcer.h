#pragma once

#include "core/net/reach/announcement.h"
#include "core/net/wire/datagram_socket.h"
#include "core/platform/wake_event.h"

namespace dotwire::net {

// Broadcasts that a host waits, on the networks where it listens and on no other.
class Announcer {
public:
    static constexpr std::chrono::milliseconds interval{500};

    // Throws Error.
    explicit Announcer(Address host) : host_(host), socket_({host.ip, 0}) {}

    // Does nothing until the next one is due.
    void announce(const std::string& title, std::size_t players, std::size_t wanted,
                  HostClock::time_point now);

private:
    Address host_;
    DatagramSocket socket_;
    HostClock::time_point due_;
};

}  // namespace dotwire::net
