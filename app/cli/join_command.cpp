#include <memory>

#include "cli/network_run.h"
#include "core/net/reach/invitation.h"

namespace dotwire::cli {

Command join_command() {
    const auto options = std::make_shared<NetworkOptions>();
    // It has no code if only an address is given.
    const auto invitation = std::make_shared<net::Invitation>();
    Command command{
        "join", "Call a host on the network, and run a link as its next console", {}, [=] {
            options->code = options->code.empty() ? invitation->code : options->code;
            if (options->code.empty()) {
                throw UsageError("--code is required, unless an invitation takes the place of the address");
            }
            run_over_network(*options, net::Role::Guest, invitation->host);
        }};
    command.parameters.push_back(
        {"ADDRESS:PORT", "", "Where the host listens, or its invitation",
         [invitation](const std::string& text) {
             if (const std::optional<net::Invitation> found = net::find_invitation(text)) {
                 *invitation = *found;
             } else if (const std::optional<net::Destination> parsed = net::parse_destination(text)) {
                 invitation->host = *parsed;
             } else {
                 throw UsageError("\"" + text + "\" is not an IPv4 address or a name, and a port");
             }
         }});
    options->declare(command, net::Role::Guest);
    return command;
}

}  // namespace dotwire::cli
