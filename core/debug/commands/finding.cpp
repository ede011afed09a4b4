// The search for bytes, and for the variable that changed in some way.

#include "core/debug/commands/commands.h"
#include "core/debug/memory.h"

namespace dotwire::debug::command {
namespace {

using Candidates = std::vector<Workspace::Candidate>;
using Test = std::function<bool(u8 before, u8 now)>;

constexpr std::size_t most_listed = 20;

void list(Shell& shell, const Candidates& places, std::size_t count, const char* memory) {
    shell.say(fmt::format("{} {} in {}", count, count == 1 ? "match" : "matches", memory));
    for (std::size_t index = 0; index < std::min(places.size(), most_listed); ++index) {
        shell.say(fmt::format("  {} = ${:02X}", shell.symbols().full_text(places[index].location),
                              places[index].value));
    }
    if (count > most_listed) {
        shell.say(fmt::format("  and {} more", count - most_listed));
    }
}

// With no bytes, all of RAM matches.
void start(Shell& shell, const std::vector<u8>& wanted) {
    Candidates& in_ram = shell.workspace().search.emplace();
    Candidates in_rom;
    std::size_t rom_count = 0;
    std::vector<Area> areas = areas_of(shell.board());
    std::stable_partition(areas.begin(), areas.end(),
                          [](const Area& area) { return area.name == "wram" || area.name == "hram"; });
    for (const Area& area : areas) {
        const bool rom = area.name == "rom";
        if (area.name == "io" || (rom && wanted.empty())) {
            continue;
        }
        const std::vector<u8> bytes = read_area(shell.board(), area);
        for (auto at = bytes.begin();
             (at = std::search(at, bytes.end(), wanted.begin(), wanted.end())) != bytes.end(); ++at) {
            if (!rom || ++rom_count <= most_listed) {
                (rom ? in_rom : in_ram).push_back({area.start + (at - bytes.begin()), *at});
            }
        }
    }
    list(shell, in_ram, in_ram.size(), "RAM");
    if (rom_count > 0) {
        list(shell, in_rom, rom_count, "ROM");
    }
}

// Null for text that starts a search.
Test parse_test(Shell& shell, std::string_view text) {
    const std::string word = lower_case(text);
    if (word.empty()) {
        return [](u8, u8) { return true; };
    }
    if (word == "changed") {
        return std::not_equal_to();
    }
    if (word == "same" || word == "unchanged") {
        return std::equal_to();
    }
    if (word == "up" || word == "increased") {
        return std::less();
    }
    if (word == "down" || word == "decreased") {
        return std::greater();
    }
    const bool relative = word.starts_with('+') || word.starts_with('-');
    if (!relative && !word.starts_with('=')) {
        return nullptr;
    }
    text.remove_prefix(std::min(text.find_first_not_of('='), text.size()));
    const i64 number = Expression(text, shell.symbols()).number_within(shell.board(), -255, 255);
    return [=](u8 before, u8 now) { return now == static_cast<u8>(number + (relative ? before : 0)); };
}

}  // namespace

void find(Shell& shell, std::string_view arguments) {
    const Test test = parse_test(shell, arguments);
    if (!test) {
        start(shell, lower_case(arguments) == "any" ? std::vector<u8>() : parse_bytes(shell, arguments));
        return;
    }
    std::optional<Candidates>& search = shell.workspace().search;
    if (!search) {
        throw CommandError("there is no search to narrow; start one with some bytes, or with \"any\"");
    }
    Candidates kept;
    for (const auto& [location, before] : *search) {
        if (const u8 now = read_memory(shell.board(), location); test(before, now)) {
            kept.push_back({location, now});
        }
    }
    list(shell, kept, kept.size(), "RAM");
    search = std::move(kept);
}

}  // namespace dotwire::debug::command
