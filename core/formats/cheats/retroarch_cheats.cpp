#include "core/formats/cheats/retroarch_cheats.h"

#include <map>

#include "core/formats/cheats/cheat_code.h"
#include "core/platform/file_io.h"
#include "core/text/numbers.h"
#include "core/text/plain_text.h"
#include "core/text/text_lines.h"

namespace dotwire {
namespace {

constexpr MessageText no_usable_code = translatable(
    "core", "%1, line %2: \"%3\" is left out, because it has no complete Game Genie or GameShark code.");

struct Entry {
    Cheat cheat{.codes = {}, .name = {}, .enabled = false};
    std::size_t first_line = 0;
};

// Names in published lists have quotes of their own, which are not escaped.
std::string_view unquoted(std::string_view value) {
    if (!value.starts_with('"')) {
        return value;
    }
    value.remove_prefix(1);
    return trimmed(value.substr(0, value.rfind('"')));
}

std::string_view value_in(std::string_view line) {
    const std::size_t equals = line.find('=');
    return equals == std::string_view::npos ? "" : unquoted(trimmed(line.substr(equals + 1)));
}

// The count in "cheats = N" is ignored, since lists that were added to by hand have it wrong.
class Entries {
public:
    void take(const TextLines& lines) {
        constexpr std::string_view prefix = "cheat";
        const std::string key = lower_case(trimmed(lines.content().substr(0, lines.content().find('='))));
        const std::size_t underscore = key.find('_');
        if (!key.starts_with(prefix) || underscore == std::string::npos) {
            return;
        }
        const auto number = parse_number<u32>(key.substr(prefix.size(), underscore - prefix.size()));
        if (!number) {
            return;
        }
        const std::string field = key.substr(underscore + 1);
        const std::string_view value = value_in(lines.content());
        if (field == "desc") {
            // As in Dotwire's own list, a name may hold any sign.
            entry_for(*number, &Cheat::name, lines).name = printable(value_in(lines.text()));
        } else if (field == "code") {
            entry_for(*number, &Cheat::codes, lines).codes = value;
        } else if (field == "enable") {
            entry_for(*number, nullptr, lines).enabled = lower_case(value) == "true" || value == "1";
        }
    }

    const std::vector<Entry>& all() const { return entries_; }

private:
    // A number comes again where two lists were joined, and then starts another cheat.
    Cheat& entry_for(u32 number, std::string Cheat::*field, const TextLines& lines) {
        const auto found = latest_.find(number);
        if (found == latest_.end() || (field != nullptr && !(entries_[found->second].cheat.*field).empty())) {
            latest_[number] = entries_.size();
            entries_.emplace_back().first_line = lines.number();
        }
        return entries_[latest_[number]].cheat;
    }

    std::vector<Entry> entries_;
    std::map<u32, std::size_t> latest_;
};

}  // namespace

std::vector<Cheat> read_retroarch_cheats(const std::filesystem::path& file, Notes& notes) {
    const std::vector<u8> bytes = read_file(file, largest_cheat_file);
    Entries entries;
    for (TextLines lines(bytes); lines.next();) {
        entries.take(lines);
    }
    if (entries.all().empty()) {
        throw Error(
            translatable(
                "core",
                "%1 has no cheats in RetroArch’s format, with lines such as cheat0_code = \"010238CD\"."),
            file);
    }

    constexpr std::size_t most_named = 3;
    BadLines bad_lines(file, most_named);
    std::vector<Cheat> cheats;
    for (const auto& [cheat, line] : entries.all()) {
        if (are_cheat_codes(cheat.codes)) {
            cheats.push_back(cheat);
        } else {
            bad_lines.add(no_usable_code, line, cheat.name.empty() ? cheat.codes : cheat.name);
        }
    }
    bad_lines.add_to(notes);
    return cheats;
}

}  // namespace dotwire
