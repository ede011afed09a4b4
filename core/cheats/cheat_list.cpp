#include "core/cheats/cheat_list.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/cheats/cheat_code.h"
#include "core/files/file_io.h"
#include "core/text/plain_text.h"

namespace dotwire {
namespace {

constexpr std::size_t largest_cheat_file = std::size_t{1} << 20;

Cheat parse_line(std::string_view line) {
    Cheat cheat;
    const std::string first_word = lower_case(line.substr(0, line.find_first_of(" \t")));
    if (first_word == "on" || first_word == "off") {
        cheat.enabled = first_word == "on";
        line.remove_prefix(first_word.size());
    }
    const std::size_t colon = line.find(':');
    cheat.codes = trimmed(line.substr(0, colon));
    cheat.name = colon != std::string_view::npos ? printable(trimmed(line.substr(colon + 1))) : "";
    parse_cheat_codes(cheat.codes);
    return cheat;
}

std::string on_one_line(std::string text) {
    std::ranges::replace_if(
        text, [](char letter) { return letter == '\n' || letter == '\r'; }, ' ');
    return text;
}

}  // namespace

std::vector<Cheat> read_cheats(const std::filesystem::path& file) {
    std::vector<Cheat> cheats;
    if (!file_exists(file)) {
        return cheats;
    }
    std::size_t number = 0;
    for (const std::string& whole : decode_lines(read_file(file, largest_cheat_file))) {
        ++number;
        const std::string_view line = trimmed(whole);
        try {
            if (!line.empty() && !line.starts_with('#')) {
                cheats.push_back(parse_line(line));
            }
        } catch (const Error&) {
            throw Error(translatable("core",
                                     "%1, line %2: this is not a Game Genie or GameShark code. A line reads "
                                     "like \"on 010238CD: Endless lives\"."),
                        file, number);
        }
    }
    return cheats;
}

std::string format_cheats(std::span<const Cheat> cheats) {
    std::string text;
    for (const Cheat& cheat : cheats) {
        text += fmt::format("{} {}: {}\n", cheat.enabled ? "on" : "off", on_one_line(cheat.codes),
                            on_one_line(cheat.name));
    }
    return text;
}

}  // namespace dotwire
