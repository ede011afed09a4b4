#include "core/debug/location.h"

#include <fmt/core.h>

#include "core/text/numbers.h"

namespace dotwire::debug {

Location Location::banked(i64 bank, u16 address) {
    const bool counts_from_one = (address >= 0x4000 && address < 0x8000) || address >> 12 == 0xD;
    const bool counts_from_zero = address >= 0x8000 && address < 0xC000;
    if (counts_from_zero || (counts_from_one && bank != 0)) {
        return {address, static_cast<int>(bank)};
    }
    return {address};
}

std::optional<Location> Location::parse(std::string_view text) {
    const auto hex = [](std::string_view digits) {
        return parse_number<u16>(digits.substr(digits.starts_with('$') ? 1 : 0), 16);
    };
    const std::size_t colon = text.find(':');
    if (colon == std::string_view::npos) {
        return std::nullopt;
    }
    const std::optional<u16> bank = hex(text.substr(0, colon));
    const std::optional<u16> address = hex(text.substr(colon + 1));
    return bank && address ? std::optional(banked(*bank, *address)) : std::nullopt;
}

std::string Location::text() const {
    return bank ? fmt::format("${:02X}:{:04X}", *bank, address) : fmt::format("${:04X}", address);
}

Location Location::operator+(i64 offset) const {
    const auto moved = static_cast<u16>(address + offset);
    return bank ? banked(*bank, moved) : Location{moved};
}

}  // namespace dotwire::debug
