#pragma once

#include <charconv>
#include <optional>
#include <string_view>

namespace dotwire {

// The number, if all of `text` is one and it fits.
template <typename Number>
std::optional<Number> parse_number(std::string_view text, int base = 10) {
    Number number{};
    const char* end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, number, base);
    return error == std::errc() && stop == end ? std::optional(number) : std::nullopt;
}

}  // namespace dotwire
