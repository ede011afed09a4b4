#pragma once

#include <enet/enet.h>

#include "core/net/wire/address.h"

namespace dotwire::net {

inline ENetAddress to_enet(Address address) {
    return {ENET_HOST_TO_NET_32(address.ip), address.port};
}

inline Address from_enet(const ENetAddress& address) {
    return {ENET_NET_TO_HOST_32(address.host), address.port};
}

}  // namespace dotwire::net
