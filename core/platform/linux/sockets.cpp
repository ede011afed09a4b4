#include "core/platform/sockets.h"

#include <fcntl.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <netdb.h>
#include <netinet/in.h>
#include <poll.h>

#include <algorithm>
#include <csignal>

namespace dotwire {
namespace {

u32 ipv4_of(const sockaddr* address) {
    return ntohl(reinterpret_cast<const sockaddr_in*>(address)->sin_addr.s_addr);
}

}  // namespace

void make_uninheritable(NativeHandle socket) {
    ::fcntl(socket, F_SETFD, FD_CLOEXEC);
}

void survive_closed_sockets_on_this_thread() {
    sigset_t broken_pipe;
    ::sigemptyset(&broken_pipe);
    ::sigaddset(&broken_pipe, SIGPIPE);
    ::pthread_sigmask(SIG_BLOCK, &broken_pipe, nullptr);
}

void wait_until_readable(NativeHandle socket, std::chrono::milliseconds longest) {
    pollfd watched{.fd = socket, .events = POLLIN, .revents = 0};
    ::poll(&watched, 1, static_cast<int>(longest.count()));
}

std::vector<LocalNetwork> local_networks() {
    ifaddrs* first = nullptr;
    if (::getifaddrs(&first) != 0) {
        return {};
    }
    std::vector<LocalNetwork> networks;
    for (const ifaddrs* each = first; each != nullptr; each = each->ifa_next) {
        if (each->ifa_addr != nullptr && each->ifa_addr->sa_family == AF_INET &&
            (each->ifa_flags & IFF_RUNNING) != 0) {
            networks.push_back({ipv4_of(each->ifa_addr), ipv4_of(each->ifa_netmask)});
        }
    }
    ::freeifaddrs(first);
    std::ranges::stable_sort(networks, {}, &LocalNetwork::is_loopback);
    return networks;
}

ResolvedHost resolve_host(const std::string& host) {
    addrinfo wanted{};
    wanted.ai_family = AF_INET;
    wanted.ai_socktype = SOCK_DGRAM;
    addrinfo* found = nullptr;
    if (const int failure = ::getaddrinfo(host.c_str(), nullptr, &wanted, &found); failure != 0) {
        return {.failure = ::gai_strerror(failure)};
    }
    const u32 ip = ipv4_of(found->ai_addr);
    ::freeaddrinfo(found);
    return {.ipv4 = ip};
}

}  // namespace dotwire
