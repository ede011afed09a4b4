#include "core/debug/symbols.h"

#include <fmt/core.h>

#include <functional>

#include "core/debug/source/cdb_file.h"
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

// Fgame$near$0$0 is the only symbol that a static has. Empty for any other record, and for the compiler's
// own.
std::string static_name(std::string_view record) {
    const bool is_static = take_until(record, '$').starts_with('F') && !record.starts_with("__");
    return is_static ? "_" + std::string(take_until(record, '$')) : "";
}

// GBDK and hardware.inc name them so: _rROMB0, rRAMG.
bool is_mapper_register(std::string_view name, Location location) {
    name.remove_prefix(name.starts_with('_') ? 1 : 0);
    return location.address < 0x8000 && !location.bank && name.size() > 1 && name.starts_with('r') &&
           name.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_", 1) == std::string_view::npos;
}

// RGBDS writes all but ASCII as \u and four hex digits, or \U and eight.
std::string unescaped(std::string_view name) {
    std::string text;
    while (!name.empty()) {
        const std::size_t digits = name.starts_with("\\u") ? 4 : name.starts_with("\\U") ? 8 : 0;
        const std::optional<u32> code = digits > 0 && name.size() >= digits + 2
                                            ? parse_number<u32>(name.substr(2, digits), 16)
                                            : std::nullopt;
        if (code && *code <= 0x10FFFF) {
            append_utf8(text, *code);
            name.remove_prefix(digits + 2);
        } else {
            text += name.front();
            name.remove_prefix(1);
        }
    }
    return text;
}

void read_if_there(const std::filesystem::path& file, std::size_t limit, Notes& notes,
                   const std::function<void(std::span<const u8>)>& take) {
    try {
        if (file_exists(file)) {
            take(read_file(file, limit));
        }
    } catch (const Error& error) {
        notes.push_back(error.message());
    }
}

}  // namespace

Symbols Symbols::read(const std::filesystem::path& file, Notes& notes) {
    Symbols symbols;
    if (file.empty()) {
        return symbols;
    }
    const auto sibling = [&](const char* extension) {
        return std::filesystem::path(file).replace_extension(extension);
    };
    const bool names_cdb = extension_of(file) == ".cdb";
    const std::filesystem::path sym = names_cdb ? sibling(".sym") : file;
    const std::filesystem::path cdb = names_cdb ? file : sibling(".cdb");
    read_if_there(sym, largest_file, notes, [&](auto bytes) { symbols = parse(bytes, sym, notes); });
    read_if_there(cdb, largest_cdb_file, notes,
                  [&](auto bytes) { symbols.add_source(parse_cdb(bytes, cdb, notes)); });
    return symbols;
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
        const std::string name = printable(unescaped(take_word(rest)));
        // RGBDS reserves lines of one word.
        if (!in_labels || name.empty() || place.starts_with("boot:") || is_linker_figure(name)) {
            continue;
        }
        if (const std::optional<Location> location = Location::parse(place)) {
            symbols.add(name, *location);
        } else if (const std::optional<u32> number = parse_number<u32>(place, 16); !number) {
            bad_lines.add(bad_line, lines.number(), text);
        } else if (place.size() == 3 || place.size() == 4) {
            symbols.add(name, {static_cast<u16>(*number)});
        } else if (*number <= 0xFFFF) {
            // An exported constant, such as "0a LIVES".
            symbols.by_name_.emplace(name, Location{static_cast<u16>(*number)});
        }
    }
    bad_lines.add_to(notes);
    symbols.sort_labels();
    return symbols;
}

bool Symbols::is_debug_record(std::string_view name) {
    return name.find_first_of("ACFGLX") == 0 && std::ranges::count(name, '$') >= 2;
}

void Symbols::add(const std::string& name, Location location) {
    by_name_.emplace(name, location);
    if (!is_debug_record(name)) {
        labels_.push_back({location, name, is_mapper_register(name, location)});
    } else if (const std::string plain = static_name(name); !plain.empty()) {
        add(plain, location);
    }
}

void Symbols::add_source(std::shared_ptr<const DebugInfo> source) {
    source_ = std::move(source);
    for (const Function& function : source_->functions) {
        add("_" + function.name, location_of_link(function.first));
    }
    for (const auto& [address, variable] : source_->variables) {
        add("_" + variable.name, location_of_link(address));
    }
    sort_labels();
}

// Of the labels of one address the last is shown. One in that very bank says more than one in any, and a
// routine's name more than a local one.
void Symbols::sort_labels() {
    std::ranges::sort(labels_, {}, [](const Label& label) {
        const bool global = label.name.find('.') == std::string::npos;
        return std::tuple(label.location.address, !label.mapper_register, label.location.bank.has_value(),
                          global, std::string_view(label.name));
    });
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

const Symbols::Label* Symbols::label_before(Location location, int most_bytes, bool registers_too) const {
    auto label = std::ranges::upper_bound(labels_, location.address, {},
                                          [](const Label& each) { return each.location.address; });
    while (label != labels_.begin()) {
        const Location& at = (--label)->location;
        if (location.address - at.address > most_bytes || part_of(at.address) != part_of(location.address)) {
            break;
        }
        if (at.in_bank_of(location) && (registers_too || !label->mapper_register)) {
            return &*label;
        }
    }
    return nullptr;
}

std::string_view Symbols::label_at(Location location) const {
    const Label* label = label_before(location, 0, true);
    return label != nullptr ? label->name : std::string_view();
}

std::string Symbols::describe(Location location) const {
    const Label* label = label_before(location, longest_routine_bytes, false);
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

std::string Symbols::full_text_with_line(Location code) const {
    const SourceLine* line = source_->line_at(code);
    return full_text(code) + (line != nullptr ? fmt::format(" ({})", source_->text_of(*line)) : "");
}

}  // namespace dotwire::debug
