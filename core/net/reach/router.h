#pragma once

#include <chrono>
#include <memory>

#include "core/net/wire/address.h"

namespace dotwire::net {

// A home router that forwards UDP ports on request. Each call waits for its answer, for as long as a bad
// router likes, and what it says may be false.
class Router {
public:
    struct Lease {
        u16 public_port;
        std::chrono::seconds time;
    };

    virtual ~Router() = default;
    // 0 if it knows none.
    virtual u32 public_ip() const = 0;
    // Also renews. The router may choose another public port, or less time.
    virtual std::optional<Lease> open(u16 own_port, Lease wanted) = 0;
    virtual void close(u16 own_port, u16 public_port) = 0;
};

// These look on one of this computer's networks, and return null if no router answers there.
std::unique_ptr<Router> find_nat_pmp_router(const LocalNetwork& network);
std::unique_ptr<Router> find_upnp_router(const LocalNetwork& network);

// The server that an address in UPnP names, if that is plain HTTP to an IP in numbers.
std::optional<u32> server_of(std::string_view url);

}  // namespace dotwire::net
