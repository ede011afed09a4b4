#include "core/net/reach/announcer.h"

namespace dotwire::net {

void Announcer::announce(const std::string& title, std::size_t players, std::size_t wanted,
                         HostClock::time_point now) {
    if (now < due_) {
        return;
    }
    due_ = now + interval;
    const std::vector<u8> datagram =
        encode_announcement({host_.port, static_cast<u8>(players), static_cast<u8>(wanted), title});
    for (const LocalNetwork& network : networks_at(host_.ip)) {
        socket_.send({network.broadcast(), Announcement::udp_port}, datagram);
    }
}

}  // namespace dotwire::net
