#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/platform/sockets.h"

namespace dotwire::net {

inline constexpr u16 usual_port = 47'810;

struct Address {
    // IPv4, with the first number in the highest byte. 0 stands for every address of this computer.
    u32 ip = 0;
    u16 port = 0;

    // Such as "192.168.1.20:47810".
    std::string text() const;
    bool operator==(const Address&) const = default;
};

// Four numbers with dots.
std::string ip_text(u32 ip);
std::optional<u32> parse_ip(std::string_view text);
// Whether computers all over the internet can send to it.
bool is_public(u32 ip);

// From where a socket at `ip` can be reached. For 0 that is every network, but loopback only if there is no
// other.
std::vector<LocalNetwork> networks_at(u32 ip);

// As a person gives it, with the host not yet looked up.
struct Destination {
    std::string host;
    u16 port = usual_port;
};

// Takes "HOST" or "HOST:PORT".
std::optional<Destination> parse_destination(std::string_view text);

// Waits for the name service, unless the host is given in numbers. Throws Error.
Address look_up(const Destination& destination);

}  // namespace dotwire::net
