#pragma once

#include <compare>
#include <optional>
#include <string>
#include <string_view>

#include "devices/types.h"

namespace dotwire::debug {

// An address, and a bank where the address has several. With no bank it means whichever is mapped.
struct Location {
    u16 address = 0;
    std::optional<int> bank{};

    // Drops a bank that says nothing. Linkers give bank 0 to all of a program that has no banks.
    static Location banked(i64 bank, u16 address);
    // "02:4000", both in hex, as in a .sym file.
    static std::optional<Location> parse(std::string_view text);

    // "$0150" or "$02:4000".
    std::string text() const;
    bool in_bank_of(const Location& other) const { return !bank || !other.bank || bank == other.bank; }
    Location operator+(i64 offset) const;
    bool operator==(const Location&) const = default;
};

}  // namespace dotwire::debug
