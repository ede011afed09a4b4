#include "core/formats/cheats/cheat_list.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/formats/cheats/cheat_code.h"
#include "core/platform/file_io.h"
#include "core/text/plain_text.h"
#include "core/text/text_lines.h"

namespace dotwire {
namespace {

constexpr MessageText bad_line =
    translatable("core",
                 "%1, line %2: \"%3\" is not a Game Genie or GameShark code, and is left out. A line reads "
                 "like \"on 010238CD: Endless lives\".");

struct CheatLine {
    Cheat cheat;
    std::string comment;
};

// A name runs to the end of the line, whatever signs it holds.
std::optional<CheatLine> parse_line(const TextLines& lines) {
    if (lines.content().empty()) {
        return std::nullopt;
    }
    std::string_view line = lines.text();
    CheatLine parsed;
    const std::string first_word = lower_case(line.substr(0, line.find_first_of(" \t")));
    if (first_word == "on" || first_word == "off") {
        parsed.cheat.enabled = first_word == "on";
        line.remove_prefix(first_word.size());
    }
    // A semicolon also joins codes, so the comment starts at the last sign that has only codes before it.
    std::size_t end = std::min(line.find(':'), line.size());
    if (are_cheat_codes(line.substr(0, end))) {
        parsed.cheat.name = printable(trimmed(line.substr(std::min(end + 1, line.size()))));
    } else {
        const std::size_t first_sign = comment_start(line, Comments::Anywhere);
        end = std::min(line.find('#'), line.rfind(';', end));
        end = end < line.size() && are_cheat_codes(line.substr(0, end)) ? end : first_sign;
        parsed.comment = line.substr(end);
    }
    parsed.cheat.codes = trimmed(line.substr(0, end));
    return are_cheat_codes(parsed.cheat.codes) ? std::optional(parsed) : std::nullopt;
}

std::string on_one_line(std::string text) {
    std::ranges::replace_if(
        text, [](char letter) { return letter == '\n' || letter == '\r'; }, ' ');
    return text;
}

std::string line_of(const Cheat& cheat) {
    return fmt::format("{} {}: {}\n", cheat.enabled ? "on" : "off", on_one_line(cheat.codes),
                       on_one_line(cheat.name));
}

std::string changed_line(const TextLines& lines, const CheatLine& old, const Cheat& cheat) {
    if (old.cheat == cheat) {
        return lines.as_written() + '\n';
    }
    if (old.comment.empty()) {
        return line_of(cheat);
    }
    return cheat.name.empty()
               ? fmt::format("{} {} {}\n", cheat.enabled ? "on" : "off", cheat.codes, old.comment)
               : old.comment + '\n' + line_of(cheat);
}

bool differ_in_one_code(std::span<const Cheat> before, std::span<const Cheat> after) {
    const auto [old, edited] = std::ranges::mismatch(before, after, {}, &Cheat::codes, &Cheat::codes);
    return old != before.end() && edited != after.end() &&
           std::equal(std::next(old), before.end(), std::next(edited), after.end());
}

std::vector<u8> bytes_in(const std::filesystem::path& file) {
    return file_exists(file) ? read_file(file, largest_cheat_file) : std::vector<u8>();
}

}  // namespace

std::vector<Cheat> read_cheats(const std::filesystem::path& file, Notes& notes) {
    const std::vector<u8> bytes = bytes_in(file);
    std::vector<Cheat> cheats;
    BadLines bad_lines(file);
    for (TextLines lines(bytes); lines.next();) {
        if (const std::optional<CheatLine> line = parse_line(lines)) {
            cheats.push_back(line->cheat);
        } else if (!lines.content().empty()) {
            bad_lines.add(bad_line, lines.number(), lines.text());
        }
    }
    bad_lines.add_to(notes);
    return cheats;
}

void write_cheats(const std::filesystem::path& file, std::span<const Cheat> before,
                  std::span<const Cheat> after) {
    Notes told_on_opening;
    const bool as_expected =
        std::ranges::equal(read_cheats(file, told_on_opening), before, {}, line_of, line_of);
    if (!as_expected && file_exists(file)) {
        back_up(file, largest_cheat_file);
    }

    const std::vector<u8> bytes = bytes_in(file);
    // A cheat whose codes were edited keeps its line, among the comments that belong to it.
    const bool in_place = as_expected && differ_in_one_code(before, after);
    std::string text;
    auto next = after.begin();
    for (TextLines lines(bytes); lines.next();) {
        const std::optional<CheatLine> line = parse_line(lines);
        if (!line) {
            text += lines.as_written() + '\n';
        } else if (next != after.end() && (in_place || next->codes == line->cheat.codes)) {
            text += changed_line(lines, *line, *next++);
        }
    }
    for (; next != after.end(); ++next) {
        text += line_of(*next);
    }
    if (text.size() > largest_cheat_file) {
        throw Error(translatable("core", "%1 is too large: the limit is %2 MiB."), file,
                    largest_cheat_file >> 20);
    }
    replace_file(file, bytes_of(text));
}

}  // namespace dotwire
