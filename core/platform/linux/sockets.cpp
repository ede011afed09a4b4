#include "core/platform/sockets.h"

#include <fcntl.h>
#include <netdb.h>
#include <netinet/in.h>
#include <poll.h>

namespace dotwire {

void make_uninheritable(NativeHandle socket) {
    ::fcntl(socket, F_SETFD, FD_CLOEXEC);
}

void wait_until_readable(NativeHandle socket, std::chrono::milliseconds longest) {
    pollfd watched{.fd = socket, .events = POLLIN, .revents = 0};
    ::poll(&watched, 1, static_cast<int>(longest.count()));
}

ResolvedHost resolve_host(const std::string& host) {
    addrinfo wanted{};
    wanted.ai_family = AF_INET;
    wanted.ai_socktype = SOCK_DGRAM;
    addrinfo* found = nullptr;
    if (const int failure = ::getaddrinfo(host.c_str(), nullptr, &wanted, &found); failure != 0) {
        return {.failure = ::gai_strerror(failure)};
    }
    const u32 ip = ntohl(reinterpret_cast<const sockaddr_in*>(found->ai_addr)->sin_addr.s_addr);
    ::freeaddrinfo(found);
    return {.ipv4 = ip};
}

}  // namespace dotwire
