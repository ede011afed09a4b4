#include "core/debug/symbols.h"

#include <fmt/core.h>

#include "core/debug/words.h"
#include "core/platform/file_io.h"
#include "core/text/numbers.h"
#include "core/text/text_lines.h"

namespace dotwire::debug {
namespace {

constexpr int longest_routine_bytes = 0x800;

constexpr MessageText bad_line =
    translatable("core", "%1, line %2: \"%3\" is not a bank, an address and a name, such as 01:4000 Main.");

// SDCC's linker lists the start and the length of each of its areas.
bool is_linker_figure(std::string_view name) {
    return name.starts_with("l__") || name.starts_with("s__");
}

// A label says nothing about addresses in another memory, or another bank slot.
int part_of(u16 address) {
    constexpr std::array<u16, 8> starts{0x4000, 0x8000, 0xA000, 0xC000, 0xE000, 0xFE00, 0xFF00, 0xFF80};
    return static_cast<int>(std::ranges::upper_bound(starts, address) - starts.begin());
}

}  // namespace

Symbols Symbols::read(const std::filesystem::path& file, Notes& notes) {
    try {
        return !file.empty() && file_exists(file) ? parse(read_file(file, largest_file), file, notes)
                                                  : Symbols();
    } catch (const Error& error) {
        notes.push_back(error.message());
        return {};
    }
}

Symbols Symbols::parse(std::span<const u8> bytes, const std::filesystem::path& file, Notes& notes) {
    Symbols symbols;
    BadLines bad_lines(file);
    bool in_labels = true;
    for (TextLines lines(bytes, Comments::AfterNames); lines.next();) {
        const std::string_view text = lines.content();
        if (text.empty()) {
            continue;
        }
        if (text.starts_with('[')) {
            in_labels = lower_case(text) == "[labels]";
            continue;
        }
        std::string_view rest = text;
        const std::string place = lower_case(take_word(rest));
        const std::string name = printable(take_word(rest));
        if (!in_labels || place.starts_with("boot:") || is_linker_figure(name)) {
            continue;
        }
        const std::optional<Location> location = Location::parse(place);
        const std::optional<u32> constant = parse_number<u32>(place, 16);
        if (name.empty() || !(location || constant)) {
            bad_lines.add(bad_line, lines.number(), text);
        } else if (location) {
            symbols.by_name_.emplace(name, *location);
            symbols.labels_.push_back({*location, name});
        } else if (*constant <= 0xFFFF) {
            symbols.by_name_.emplace(name, Location{static_cast<u16>(*constant)});
        }
    }
    bad_lines.add_to(notes);
    // Of the labels of one address the last is shown, and a routine's name says more than a local one.
    std::ranges::sort(symbols.labels_, {}, [](const Label& label) {
        const bool global = label.name.find('.') == std::string::npos;
        return std::tuple(label.location.address, global, std::string_view(label.name));
    });
    return symbols;
}

std::optional<Location> Symbols::find(std::string_view name) const {
    for (const std::string& spelling : {std::string(name), "_" + std::string(name)}) {
        if (const auto found = by_name_.find(spelling); found != by_name_.end()) {
            return found->second;
        }
    }
    const std::string wanted = lower_case(name);
    for (const auto& [known, location] : by_name_) {
        if (const std::string lower = lower_case(known); lower == wanted || lower == "_" + wanted) {
            return location;
        }
    }
    return std::nullopt;
}

const Symbols::Label* Symbols::label_before(Location location, int most_bytes) const {
    auto label = std::ranges::upper_bound(labels_, location.address, {},
                                          [](const Label& each) { return each.location.address; });
    while (label != labels_.begin()) {
        const Location& at = (--label)->location;
        if (location.address - at.address > most_bytes || part_of(at.address) != part_of(location.address)) {
            break;
        }
        if (at.in_bank_of(location)) {
            return &*label;
        }
    }
    return nullptr;
}

std::string_view Symbols::label_at(Location location) const {
    const Label* label = label_before(location, 0);
    return label != nullptr ? label->name : std::string_view();
}

std::string Symbols::describe(Location location) const {
    const Label* label = label_before(location, longest_routine_bytes);
    if (label == nullptr) {
        return {};
    }
    const int offset = location.address - label->location.address;
    return offset == 0 ? label->name : fmt::format("{}+{}", label->name, offset);
}

std::string Symbols::full_text(Location location) const {
    const std::string name = describe(location);
    return name.empty() ? location.text() : fmt::format("{} <{}>", location.text(), name);
}

}  // namespace dotwire::debug
