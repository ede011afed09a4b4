#pragma once

#include <chrono>
#include <string>
#include <vector>

#include "core/platform/native_handle.h"
#include "devices/types.h"

namespace dotwire {

// Keeps programs that this one starts from holding on to the socket.
void make_uninheritable(NativeHandle socket);
// For a thread that uses a library which writes to sockets carelessly: a closed one must not end the program.
void survive_closed_sockets_on_this_thread();
// May return early.
void wait_until_readable(NativeHandle socket, std::chrono::milliseconds longest);

// An IPv4 address of this computer, with the first number in the highest byte.
struct LocalNetwork {
    u32 address = 0;
    u32 mask = 0;

    bool contains(u32 ip) const { return (ip & mask) == (address & mask); }
    bool is_loopback() const { return address >> 24 == 127; }
    u32 broadcast() const { return address | ~mask; }
};

// Those that are up, with loopback last.
std::vector<LocalNetwork> local_networks();

struct ResolvedHost {
    // With the first number in the highest byte.
    u32 ipv4 = 0;
    // The system's words for why there is no address; empty if there is one.
    std::string failure{};
};

// Waits for the name service, unless the host is given in numbers.
ResolvedHost resolve_host(const std::string& host);

}  // namespace dotwire
