#pragma once

#include <filesystem>
#include <map>
#include <span>

#include "core/debug/location.h"
#include "core/text/message.h"

namespace dotwire::debug {

// The names in a .sym file of RGBDS, GBDK or WLA DX.
class Symbols {
public:
    static constexpr std::size_t largest_file = std::size_t{16} << 20;

    // None if there is no such file. A file that cannot be read is noted.
    static Symbols read(const std::filesystem::path& file, Notes& notes);
    // Lines that make no sense are left out, and noted.
    static Symbols parse(std::span<const u8> bytes, const std::filesystem::path& file, Notes& notes);

    // A name is also found in other letter case, and without the underscore that C puts before it.
    std::optional<Location> find(std::string_view name) const;
    // Empty if no label is exactly there.
    std::string_view label_at(Location location) const;
    // Such as "Main" or "Main+3". Empty if no label is near.
    std::string describe(Location location) const;
    // The location's text, and then its description if it has one.
    std::string full_text(Location location) const;

    const std::map<std::string, Location, std::less<>>& all() const { return by_name_; }

private:
    struct Label {
        Location location;
        std::string name;
    };

    const Label* label_before(Location location, int most_bytes) const;

    std::map<std::string, Location, std::less<>> by_name_;
    // In the order of their addresses.
    std::vector<Label> labels_;
};

}  // namespace dotwire::debug
