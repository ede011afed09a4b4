#include "cli/checks.h"

#include "core/debug/command_error.h"
#include "core/debug/console_view.h"
#include "core/debug/symbols.h"

namespace dotwire::cli {

Checks::Checks(Console& console, const std::filesystem::path& symbols, const RunOptions& options)
    : console_(console), options_(options) {
    const auto is_named = [](const Peek& peek) { return !peek.symbol.empty(); };
    if (options.expectations.empty() && std::ranges::none_of(options.peeks, is_named)) {
        return;
    }
    Notes notes;
    const debug::Symbols names = debug::Symbols::read(symbols, notes);
    print_notes(notes);
    const char* option = "--peek";
    try {
        for (const Peek& peek : options.peeks) {
            if (is_named(peek)) {
                places_.try_emplace(peek.symbol, peek.symbol, names);
            }
        }
        option = "--expect";
        for (const std::string& text : options.expectations) {
            expected_.emplace_back(text, names);
        }
    } catch (const debug::CommandError& error) {
        throw UsageError(fmt::format("{}: {}", option, error.what()));
    }
}

std::vector<Peek> Checks::peeks() const {
    constexpr std::size_t memory_size = 0x10000;
    std::vector<Peek> placed = options_.peeks;
    for (Peek& peek : placed) {
        if (const auto place = places_.find(peek.symbol); place != places_.end()) {
            const debug::Location location = debug::ConsoleView(console_).location(place->second);
            peek.address = location.address;
            peek.bank = location.bank;
            peek.length = std::min(peek.length, memory_size - peek.address);
        }
    }
    return placed;
}

void Checks::verify(const std::filesystem::path& cartridge, StopReason stopped) const {
    if (expected_.empty()) {
        return;
    }
    const debug::ConsoleView view(console_);
    std::string faults;
    const auto add = [&](const std::string& fault) { faults += (faults.empty() ? "" : "; ") + fault; };
    if (const std::string crash = view.crash(); !crash.empty()) {
        add("the CPU has crashed on " + crash);
    }
    if (options_.until_breakpoint && stopped != StopReason::SoftwareBreakpoint) {
        add("ld b,b was not reached");
    }
    for (const debug::Expression& expression : expected_) {
        try {
            if (view.number(expression) == 0) {
                add(fmt::format("\"{}\" is false", expression.text()));
            }
        } catch (const debug::CommandError& error) {
            add(fmt::format("\"{}\" has no value: {}", expression.text(), error.what()));
        }
    }
    if (!faults.empty()) {
        throw std::runtime_error(
            fmt::format("{} failed in frame {}: {}.", cartridge.string(), console_.frames(), faults));
    }
}

}  // namespace dotwire::cli
