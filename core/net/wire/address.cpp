#include "core/net/wire/address.h"

#include <fmt/core.h>

#include "core/platform/sockets.h"
#include "core/text/message.h"
#include "core/text/numbers.h"
#include "core/text/plain_text.h"

namespace dotwire::net {

std::string Address::text() const {
    return fmt::format("{}.{}.{}.{}:{}", ip >> 24, ip >> 16 & 0xFF, ip >> 8 & 0xFF, ip & 0xFF, port);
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
