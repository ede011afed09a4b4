#include "core/debug/source/debug_info.h"

#include <algorithm>
#include <array>

#include "core/debug/command_error.h"
#include "core/text/numbers.h"

namespace dotwire::debug {
namespace {

// Linkers give bank 0 to all of a program that has no banks.
std::array<LinkAddress, 2> link_addresses(Location location) {
    return {static_cast<LinkAddress>(location.bank.value_or(0)) << 16 | location.address, location.address};
}

}  // namespace

std::string recorded_name(std::string_view file) {
    std::string name(file.substr(file.find_last_of("/\\") + 1));
    std::ranges::replace_if(
        name, [](char letter) { return letter == ' ' || letter == '-'; }, '_');
    return name;
}

std::optional<FileAndLine> FileAndLine::parse(std::string_view text) {
    const std::size_t colon = text.rfind(':');
    const std::string_view file = text.substr(0, colon);
    const int line = parse_number<int>(text.substr(colon + 1)).value_or(0);
    const bool named = colon != std::string_view::npos && file.find('.') != std::string_view::npos &&
                       file.find_first_of("=<>!&|^*[{") == std::string_view::npos;
    return named && line > 0 ? std::optional(FileAndLine{file, line}) : std::nullopt;
}

const Variable* Function::local(std::string_view wanted, int block) const {
    std::vector<const Variable*> named;
    for (const Variable& each : locals) {
        if (each.name == wanted) {
            named.push_back(&each);
        }
    }
    if (named.size() <= 1) {
        return named.empty() ? nullptr : named[0];
    }
    auto found = std::ranges::find(named, block, &Variable::block);
    found = found != named.end() ? found : std::ranges::find(named, 1, &Variable::level);
    if (found == named.end()) {
        throw CommandError(
            "{} has {} variables called {}, and the compiler does not say which one this is; "
            "locals shows them all",
            name, named.size(), wanted);
    }
    return *found;
}

const Function* DebugInfo::function_at(Location code) const {
    for (const LinkAddress address : link_addresses(code)) {
        const auto after = std::ranges::upper_bound(functions, address, {}, &Function::first);
        if (after != functions.begin() && address <= std::prev(after)->last) {
            return &*std::prev(after);
        }
    }
    return nullptr;
}

// Of several lines at one address, only the last has code.
const SourceLine* DebugInfo::line_at(Location code) const {
    const Function* function = function_at(code);
    if (function == nullptr) {
        return nullptr;
    }
    const LinkAddress address = (function->first & ~0xFFFFU) | code.address;
    const auto after = std::ranges::upper_bound(lines, address, {}, &SourceLine::address);
    if (after != lines.begin() && std::prev(after)->address >= function->first) {
        return &*std::prev(after);
    }
    // The optimiser drops some records, a function's first among them.
    return after != lines.end() && after->address <= function->last ? &*after : nullptr;
}

const SourceLine* DebugInfo::line_starting_at(Location code) const {
    const SourceLine* line = line_at(code);
    const bool starts = line != nullptr && (static_cast<u16>(line->address) == code.address ||
                                            static_cast<u16>(function_at(code)->first) == code.address);
    return starts ? line : nullptr;
}

const Variable* DebugInfo::variable(std::string_view name, std::string_view module) const {
    const Variable* found = nullptr;
    for (const auto& [address, each] : variables) {
        if (each.name == name && each.module == module) {
            return &each;
        }
        if (each.name == name && (found == nullptr || each.module.empty())) {
            found = &each;
        }
    }
    return found;
}

const Variable* DebugInfo::variable_at(Location data) const {
    for (const LinkAddress address : link_addresses(data)) {
        if (auto found = variables.upper_bound(address); found != variables.begin()) {
            if (--found; address - found->first < static_cast<u32>(found->second.type->size())) {
                return &found->second;
            }
        }
    }
    return nullptr;
}

void DebugInfo::require_lines() const {
    if (files.empty()) {
        throw CommandError("no source lines are known; they come from the .cdb file of sdcc --debug");
    }
}

std::size_t DebugInfo::file_named(std::string_view name) const {
    require_lines();
    const auto found = std::ranges::find(files, recorded_name(name));
    if (found == files.end()) {
        throw CommandError("no code comes from {}; sources lists the files", name);
    }
    return found - files.begin();
}

const SourceLine& DebugInfo::code_of(std::size_t file, int number) const {
    const SourceLine* best = nullptr;
    for (const SourceLine& line : lines) {
        if (line.file == file && line.number >= number && (best == nullptr || line.number < best->number)) {
            best = &line;
        }
    }
    if (best == nullptr) {
        throw CommandError("{} has no code from line {} on", files[file], number);
    }
    return *best;
}

std::string DebugInfo::text_of(const SourceLine& line) const {
    return fmt::format("{}:{}", files[line.file], line.number);
}

}  // namespace dotwire::debug
