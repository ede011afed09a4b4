#include "core/net/reach/host_list.h"

#include <algorithm>
#include <utility>

namespace dotwire::net {
namespace {

// A socket hears broadcasts only at their own address, or at 0.
u32 where_broadcasts_reach(u32 ip) {
    const std::vector<LocalNetwork> networks = networks_at(ip);
    return ip == 0 || networks.empty() ? ip : networks.front().broadcast();
}

}  // namespace

HostList::HostList(u32 ip) : socket_({where_broadcasts_reach(ip), Announcement::udp_port}) {}

const std::vector<HostList::Host>& HostList::update(HostClock::time_point now) {
    constexpr int most_at_once = 256;
    std::erase_if(hosts_, [now](const Host& host) { return now - host.last_heard > remembered; });
    const std::vector<LocalNetwork> networks = local_networks();
    for (int count = 0; count < most_at_once; ++count) {
        const std::optional<DatagramSocket::Datagram> datagram = socket_.receive();
        if (!datagram) {
            break;
        }
        const u32 ip = datagram->from.ip;
        const bool at_home =
            std::ranges::any_of(networks, [ip](const auto& each) { return each.contains(ip); });
        if (const auto announcement = parse_announcement(datagram->bytes); announcement && at_home) {
            remember({{ip, announcement->port}, *announcement, now});
        }
    }
    return hosts_;
}

void HostList::remember(const Host& host) {
    const auto same_ip = [&](const Host& each) { return each.address.ip == host.address.ip; };
    if (const auto known = std::ranges::find(hosts_, host.address, &Host::address); known != hosts_.end()) {
        *known = host;
    } else if (hosts_.size() < most_hosts &&
               std::cmp_less(std::ranges::count_if(hosts_, same_ip), most_from_one_address)) {
        hosts_.push_back(host);
    }
}

}  // namespace dotwire::net
