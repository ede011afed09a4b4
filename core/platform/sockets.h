#pragma once

#include <chrono>
#include <string>

#include "core/platform/native_handle.h"
#include "devices/types.h"

namespace dotwire {

// Keeps programs that this one starts from holding on to the socket.
void make_uninheritable(NativeHandle socket);
// May return early.
void wait_until_readable(NativeHandle socket, std::chrono::milliseconds longest);

struct ResolvedHost {
    // With the first number in the highest byte.
    u32 ipv4 = 0;
    // The system's words for why there is no address; empty if there is one.
    std::string failure{};
};

// Waits for the name service, unless the host is given in numbers.
ResolvedHost resolve_host(const std::string& host);

}  // namespace dotwire
