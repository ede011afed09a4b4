#include <memory>

#include "cli/network_run.h"
#include "core/text/numbers.h"

namespace dotwire::cli {
namespace {

void declare_terms(Command& command, NetworkOptions& options) {
    command.parameters.insert(
        command.parameters.end(),
        {{"--players", "2-4", "How many play, with those at this computer. Default: one guest",
          [&options](const std::string& text) {
              options.players = parse_number<u8>(text).value_or(0);
              if (options.players < 2 || options.players > net::most_players) {
                  throw UsageError("\"" + text + "\" is not 2, 3 or 4");
              }
          }},
         adapter_parameter(options.run.adapter),
         flag("--one-console", "Give each player a pad of this Super Game Boy, and link no consoles",
              options.one_console),
         flag("--announce", "Tell the home network of this game while it waits. The code is still needed",
              options.announce),
         flag("--open-port", "Ask the router to open the port, by NAT-PMP or UPnP, until the end",
              options.open_port)});
}

}  // namespace

Command host_command() {
    const auto options = std::make_shared<NetworkOptions>();
    const auto listen = std::make_shared<net::Destination>(net::Destination{"0.0.0.0"});
    Command command{
        "host", "Wait for other players on the network, and run a link as its first console", {}, [=] {
            run_over_network(*options, net::Role::Host, *listen);
        }};
    options->declare(command, net::Role::Host);
    command.parameters.push_back({"--listen", "ADDRESS",
                                  "This computer's IPv4 address to listen at. Default: all",
                                  [listen](const std::string& text) { listen->host = text; }});
    command.parameters.push_back(
        {"--port", "PORT", "The UDP port, or 0 for any. Default: " + std::to_string(net::usual_port),
         [listen](const std::string& text) {
             const std::optional<u16> port = parse_number<u16>(text);
             if (!port) {
                 throw UsageError("\"" + text + "\" is not a number from 0 to 65535");
             }
             listen->port = *port;
         }});
    declare_terms(command, *options);
    return command;
}

}  // namespace dotwire::cli
