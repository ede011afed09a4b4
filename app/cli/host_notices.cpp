#include "cli/host_notices.h"

#include <fmt/core.h>

#include <utility>

#include "core/net/reach/invitation.h"

namespace dotwire::cli {

HostNotices::HostNotices(const NetworkOptions& options, net::Address address, std::string code)
    : code_(options.code.empty() ? std::move(code) : "") {
    const std::size_t missing = options.players == 0 ? 1 : options.players - options.run.consoles.size();
    print_note(fmt::format("Waiting at {} for {} with the code{}", address.text(),
                           missing == 1   ? "a partner"
                           : missing == 2 ? "two partners"
                                          : "three partners",
                           code_.empty() ? "." : " " + code_));
    for (const LocalNetwork& network : net::networks_at(address.ip)) {
        invite_to({network.address, address.port});
    }
    if (options.open_port) {
        mapper_.emplace(address);
    }
}

HostNotices::~HostNotices() {
    if (mapper_) {
        mapper_->close();
        if (!mapper_->wait_until_closed()) {
            print_note("The router has not said that it has closed the port.");
        }
    }
}

void HostNotices::invite_to(net::Address address) const {
    if (!code_.empty()) {
        print_note("Invitation: " + net::Invitation{{net::ip_text(address.ip), address.port}, code_}.text());
    }
}

void HostNotices::follow_router() {
    if (!mapper_) {
        return;
    }
    if (const auto status = mapper_->status(HostClock::now());
        std::exchange(told_, status.stage) != status.stage) {
        print_note(status.message().english());
        if (status.stage == net::PortMapper::Stage::Open) {
            invite_to(status.address);
        }
    }
}

}  // namespace dotwire::cli
