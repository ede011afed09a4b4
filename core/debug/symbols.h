#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <span>

#include "core/debug/source/debug_info.h"
#include "core/text/message.h"

namespace dotwire::debug {

// The names in a .sym file of RGBDS, GBDK or WLA DX, and all that a .cdb file of SDCC adds to them.
class Symbols {
public:
    static constexpr std::size_t largest_file = std::size_t{16} << 20;

    // Reads NAME.sym and NAME.cdb, given either. One that exists and cannot be read is noted.
    static Symbols read(const std::filesystem::path& file, Notes& notes);
    // Lines that make no sense are left out, and noted.
    static Symbols parse(std::span<const u8> bytes, const std::filesystem::path& file, Notes& notes);

    // With --debug, SDCC makes a symbol of each line and each end of a function: A$game$475, XFgame$near$0$0.
    static bool is_debug_record(std::string_view name);

    // Its functions and variables become symbols too.
    void add_source(std::shared_ptr<const DebugInfo> source);

    // A name is also found in other letter case, and without the underscore that C puts before it.
    std::optional<Location> find(std::string_view name) const;
    // Empty if no label is exactly there.
    std::string_view label_at(Location location) const;
    // Such as "Main" or "Main+3". Empty if no label is near.
    std::string describe(Location location) const;
    // The location's text, and then its description if it has one.
    std::string full_text(Location location) const;
    // The same, and then its line of C if it has one.
    std::string full_text_with_line(Location code) const;

    const std::map<std::string, Location, std::less<>>& all() const { return by_name_; }
    // Empty without a .cdb file.
    const DebugInfo& source() const { return *source_; }
    const std::shared_ptr<const DebugInfo>& shared_source() const { return source_; }

private:
    struct Label {
        Location location;
        std::string name;
        // Such a name says nothing about the code at its address.
        bool mapper_register = false;
    };

    void add(const std::string& name, Location location);
    void sort_labels();

    const Label* label_before(Location location, int most_bytes, bool registers_too) const;

    std::map<std::string, Location, std::less<>> by_name_;
    // In the order of their addresses.
    std::vector<Label> labels_;
    std::shared_ptr<const DebugInfo> source_ = std::make_shared<DebugInfo>();
};

}  // namespace dotwire::debug
