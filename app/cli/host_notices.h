#pragma once

#include "cli/network_options.h"
#include "core/net/reach/port_mapper.h"

namespace dotwire::cli {

// Tells the user of `host` how guests can reach it, and keeps the router's port open if that was asked for.
class HostNotices {
public:
    HostNotices(const NetworkOptions& options, net::Address address, std::string code);
    ~HostNotices();

    // Says what the router has answered since the last call.
    void follow_router();

private:
    void invite_to(net::Address address) const;

    // Empty if the user chose it, as it is then not printed.
    std::string code_;
    std::optional<net::PortMapper> mapper_;
    net::PortMapper::Stage told_ = net::PortMapper::Stage::Asking;
};

}  // namespace dotwire::cli
