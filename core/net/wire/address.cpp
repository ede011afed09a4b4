#include "core/net/wire/address.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "core/text/message.h"
#include "core/text/numbers.h"
#include "core/text/plain_text.h"

namespace dotwire::net {

std::string Address::text() const {
    return fmt::format("{}:{}", ip_text(ip), port);
}

std::string ip_text(u32 ip) {
    return fmt::format("{}.{}.{}.{}", ip >> 24, ip >> 16 & 0xFF, ip >> 8 & 0xFF, ip & 0xFF);
}

std::optional<u32> parse_ip(std::string_view text) {
    u32 ip = 0;
    for (std::string_view rest = text; !rest.empty();) {
        const std::string_view number = rest.substr(0, rest.find('.'));
        ip = ip << 8 | parse_number<u8>(number).value_or(0);
        rest.remove_prefix(std::min(number.size() + 1, rest.size()));
    }
    // This also refuses leading zeros, which other programs take for octal.
    return ip_text(ip) == text ? std::optional(ip) : std::nullopt;
}

bool is_public(u32 ip) {
    // 0/8, 10/8, a provider's shared 100.64/10, loopback, link-local, 172.16/12, DS-Lite's 192.0.0/24,
    // 192.168/16, and all from multicast up.
    constexpr std::array<LocalNetwork, 9> others{{{0x0000'0000, 0xFF00'0000},
                                                  {0x0A00'0000, 0xFF00'0000},
                                                  {0x6440'0000, 0xFFC0'0000},
                                                  {0x7F00'0000, 0xFF00'0000},
                                                  {0xA9FE'0000, 0xFFFF'0000},
                                                  {0xAC10'0000, 0xFFF0'0000},
                                                  {0xC000'0000, 0xFFFF'FF00},
                                                  {0xC0A8'0000, 0xFFFF'0000},
                                                  {0xE000'0000, 0xE000'0000}}};
    return std::ranges::none_of(others, [ip](const LocalNetwork& range) { return range.contains(ip); });
}

std::vector<LocalNetwork> networks_at(u32 ip) {
    std::vector<LocalNetwork> networks = local_networks();
    const bool only_loopback = std::ranges::all_of(networks, &LocalNetwork::is_loopback);
    std::erase_if(networks, [&](const LocalNetwork& each) {
        return ip != 0 ? each.address != ip : each.is_loopback() && !only_loopback;
    });
    return networks;
}

std::optional<Destination> parse_destination(std::string_view text) {
    text = trimmed(text);
    const std::size_t colon = text.find(':');
    const std::string_view host = text.substr(0, colon);
    const u16 port =
        colon == std::string_view::npos ? usual_port : parse_number<u16>(text.substr(colon + 1)).value_or(0);
    if (host.empty() || host.find_first_of(" \t/") != std::string_view::npos || port == 0) {
        return std::nullopt;
    }
    return Destination{std::string(host), port};
}

Address look_up(const Destination& destination) {
    const ResolvedHost host = resolve_host(destination.host);
    if (!host.failure.empty()) {
        throw Error(translatable("net", "%1 has no IPv4 address: %2."), destination.host, host.failure);
    }
    return {host.ipv4, destination.port};
}

}  // namespace dotwire::net
