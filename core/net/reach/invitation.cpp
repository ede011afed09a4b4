#include "core/net/reach/invitation.h"

#include <fmt/core.h>

#include "core/text/numbers.h"
#include "core/text/plain_text.h"

namespace dotwire::net {
namespace {

constexpr std::string_view scheme = "dotwire://";

// Any other byte of a code is written as %XX, so that the punctuation of a message is never part of it.
bool stands_for_itself(char letter) {
    return (letter >= '0' && letter <= '9') || (letter >= 'a' && letter <= 'z') ||
           (letter >= 'A' && letter <= 'Z');
}

std::optional<std::string> read_code(std::string_view text) {
    std::string code;
    while (!text.empty() && (stands_for_itself(text.front()) || text.front() == '%')) {
        if (text.front() != '%') {
            code += text.front();
            text.remove_prefix(1);
        } else if (const auto byte = parse_number<u8>(text.substr(1, 2), 16); byte && text.size() >= 3) {
            code += static_cast<char>(*byte);
            text.remove_prefix(3);
        } else {
            return std::nullopt;
        }
    }
    return code.empty() ? std::nullopt : std::optional(code);
}

}  // namespace

std::string Invitation::text() const {
    std::string text = fmt::format("{}{}:{}/", scheme, host.host, host.port);
    for (const char letter : code) {
        text += stands_for_itself(letter) ? std::string(1, letter)
                                          : fmt::format("%{:02X}", static_cast<u8>(letter));
    }
    return text;
}

std::optional<Invitation> find_invitation(std::string_view text) {
    // A phone starts a message with a capital.
    const std::size_t start = lower_case(text).find(scheme);
    if (start == std::string::npos) {
        return std::nullopt;
    }
    text.remove_prefix(start + scheme.size());
    const std::size_t slash = text.find('/');
    if (slash == std::string_view::npos) {
        return std::nullopt;
    }
    const std::optional<Destination> host = parse_destination(text.substr(0, slash));
    const std::optional<std::string> code = read_code(text.substr(slash + 1));
    return host && code ? std::optional(Invitation{*host, *code}) : std::nullopt;
}

}  // namespace dotwire::net
