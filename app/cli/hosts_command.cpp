#include <fmt/core.h>

#include <memory>

#include "cli/command.h"
#include "core/net/reach/host_list.h"
#include "core/text/plain_text.h"

namespace dotwire::cli {
namespace {

using namespace std::chrono_literals;

void list_hosts(const std::string& own_address) {
    net::HostList list(net::look_up({own_address}).ip);
    for (const auto end = HostClock::now() + 2s; HostClock::now() < end; list.update(HostClock::now())) {
        list.wait(100ms);
    }
    for (const net::HostList::Host& host : list.update(HostClock::now())) {
        fmt::print("{}\t{}/{}\t{}\n", host.address.text(), host.announcement.players,
                   host.announcement.players_wanted, printable(host.announcement.title));
    }
}

}  // namespace

Command hosts_command() {
    const auto listen = std::make_shared<std::string>("0.0.0.0");
    return {"hosts",
            "List the hosts that announce themselves on the home network: address, players and title",
            {{"--listen", "ADDRESS", "This computer's IPv4 address on that network. Default: all",
              [listen](const std::string& text) { *listen = text; }}},
            [listen] { list_hosts(*listen); }};
}

}  // namespace dotwire::cli
