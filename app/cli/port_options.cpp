#include "cli/port_options.h"

#include "core/net/bgb/connection.h"

namespace dotwire::cli {

void PortOptions::declare(Command& command) {
    const auto endpoint_into = [](std::optional<net::Destination>& target) {
        return [&target](const std::string& text) {
            target = bgb::parse_endpoint(text);
            if (!target) {
                throw UsageError("\"" + text + "\" is not an address and a port, such as 127.0.0.1:8765");
            }
        };
    };
    Parameter folder = file_parameter(
        "--printer", "Plug a Game Boy Printer in, and write each sheet there as a PNG", printer);
    folder.value_name = "FOLDER";
    command.parameters.insert(
        command.parameters.end(),
        {folder,
         {"--bgb-connect", "ADDRESS:PORT", "Plug in a program that listens there for BGB's link protocol 1.4",
          endpoint_into(bgb_connect)},
         {"--bgb-listen", "ADDRESS:PORT", "Wait for such a program to call. A bare PORT is on 127.0.0.1",
          endpoint_into(bgb_listen)}});
}

void PortOptions::check() const {
    if ((printer.empty() ? 0 : 1) + (bgb_connect ? 1 : 0) + (bgb_listen ? 1 : 0) > 1) {
        throw UsageError("the link port takes one thing: --printer, --bgb-connect or --bgb-listen");
    }
}

}  // namespace dotwire::cli
