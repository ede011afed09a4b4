#pragma once

#include "cli/network_options.h"
#include "core/net/wire/address.h"

namespace dotwire::cli {

// Links to the other players, plays the frames, and prints the report of `link`.
void run_over_network(NetworkOptions& options, net::Role role, const net::Destination& destination);

}  // namespace dotwire::cli
