#pragma once

#include "core/net/reach/announcement.h"
#include "core/net/wire/datagram_socket.h"
#include "core/platform/wake_event.h"

namespace dotwire::net {

// The hosts that announce themselves on the home network. It only listens, and sends nothing.
class HostList {
public:
    static constexpr std::size_t most_hosts = 64;
    static constexpr std::size_t most_from_one_address = 8;
    // Wi-Fi loses many broadcasts.
    static constexpr std::chrono::seconds remembered{3};

    struct Host {
        Address address;
        Announcement announcement;
        HostClock::time_point last_heard;
    };

    // On the network of this computer's address `ip`, or on all for 0. Throws Error.
    explicit HostList(u32 ip);

    // Takes in what has come, and returns the hosts in the order in which they were first heard.
    const std::vector<Host>& update(HostClock::time_point now);
    void wait(std::chrono::milliseconds longest) const {
        wait_until_readable(socket_.native_handle(), longest);
    }

private:
    void remember(const Host& host);

    DatagramSocket socket_;
    std::vector<Host> hosts_;
};

}  // namespace dotwire::net
