#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <vector>

#include "core/text/message.h"
#include "devices/types.h"

namespace dotwire {

inline constexpr std::size_t largest_cheat_file = std::size_t{1} << 20;

struct Cheat {
    // As parse_cheat_codes() takes them.
    std::string codes;
    std::string name;
    bool enabled = true;

    bool operator==(const Cheat&) const = default;
};

// A game's cheats as a text file, one a line: "on 010238CD+01FF39CD: Endless lives".

// A file that doesn't exist has none. A bad line is left out and noted. Throws Error if it cannot be read.
std::vector<Cheat> read_cheats(const std::filesystem::path& file, Notes& notes);
// Changes the file from the list `before` to `after`, and keeps its comments and bad lines. If its cheats
// are not `before`, as when it was edited meanwhile, it is backed up first. Throws Error.
void write_cheats(const std::filesystem::path& file, std::span<const Cheat> before,
                  std::span<const Cheat> after);

}  // namespace dotwire
