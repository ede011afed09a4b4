#pragma once

#include "cli/command.h"
#include "core/net/wire/address.h"

namespace dotwire::cli {

// What is to be plugged into a lone console: one of these at the most.
struct PortOptions {
    void declare(Command& command);
    // Throws UsageError.
    void check() const;

    std::filesystem::path printer;
    std::optional<net::Destination> bgb_connect;
    std::optional<net::Destination> bgb_listen;
};

}  // namespace dotwire::cli
