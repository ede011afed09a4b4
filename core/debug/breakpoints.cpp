#include "core/debug/breakpoints.h"

#include "core/debug/command_error.h"
#include "core/debug/memory.h"
#include "core/debug/symbols.h"
#include "core/debug/words.h"
#include "core/text/numbers.h"

namespace dotwire::debug {
namespace {

// Each is compared with all the others when it is set.
constexpr std::size_t most_breakpoints = 1000;

void mark_one(const Breakpoint& breakpoint, std::span<u8> marks) {
    for (unsigned address = breakpoint.first.address; address <= breakpoint.last; ++address) {
        marks[address] |= breakpoint.accesses;
    }
}

// Removes `separator` and what follows it from `text`, and returns the latter.
std::optional<std::string_view> take_tail(std::string_view& text, std::string_view separator) {
    const std::size_t place = lower_case(text).find(separator);
    if (place == std::string::npos) {
        return std::nullopt;
    }
    const std::string_view tail = trimmed(text.substr(place + separator.size()));
    text = trimmed(text.substr(0, place));
    return tail;
}

// Sets `location`, and returns a text that will always mean it.
std::string resolve(const Expression& expression, Board& board, Location& location) {
    location = expression.location(board);
    if (expression.constant()) {
        return expression.text();
    }
    location = location.bank ? location : locate(board, location.address);
    return location.text();
}

void add_condition(Breakpoint& breakpoint, std::optional<std::string_view> text, const Symbols& symbols,
                   const Scope& scope = {}) {
    if (text) {
        breakpoint.command += " if " + breakpoint.condition.emplace(*text, symbols, scope).text();
    }
}

// Where the object that `place` names ends. A bare symbol is one byte, as any address is.
Location last_byte(const Expression& place, Board& board) {
    const Expression::Value value = place.value(board);
    const Location first = place.location(board);
    const bool bare =
        value.is_address && place.text().find_first_of("*[.>") == std::string::npos && place.constant();
    const int size = value.object && !bare ? value.object->type->size() : 1;
    return {static_cast<u16>(std::min(first.address + std::max(size, 1) - 1, 0xFFFF))};
}

}  // namespace

Expression parse_address(std::string_view text, const Symbols& symbols, const Scope& scope) {
    text = trimmed(text);
    const bool decimal = !text.starts_with('0') && parse_number<u16>(text);
    if (text.size() == 4 && parse_number<u16>(text, 16) && !decimal && !symbols.find(text)) {
        return {"$" + std::string(text), symbols};
    }
    return {text, symbols, scope};
}

Breakpoint Breakpoint::parse_break(std::string_view arguments, Board& board, const Symbols& symbols,
                                   const Scope& scope) {
    const std::optional<std::string_view> condition = take_tail(arguments, " if ");
    Breakpoint breakpoint;
    breakpoint.command =
        "break " + resolve(parse_address(arguments, symbols, scope), board, breakpoint.first);
    breakpoint.last = breakpoint.first.address;
    add_condition(breakpoint, condition, symbols, {breakpoint.first, scope.trail});
    return breakpoint;
}

Breakpoint Breakpoint::parse_watch(std::string_view arguments, Board& board, const Symbols& symbols,
                                   const Scope& scope) {
    Breakpoint watch;
    std::string_view rest = arguments;
    std::string kind = lower_case(take_word(rest));
    if (kind == "read" || kind == "write" || kind == "access") {
        arguments = rest;
    } else {
        kind = "write";
    }
    watch.accesses = (kind != "write" ? access::read : 0) | (kind != "read" ? access::write : 0);

    const std::optional<std::string_view> condition = take_tail(arguments, " if ");
    const std::optional<std::string_view> value = take_tail(arguments, "==");
    const std::optional<std::string_view> end = take_tail(arguments, "..");
    // "watch [x]" can only mean the byte at x.
    if (arguments.starts_with('[') && arguments.find(']') == arguments.size() - 1) {
        arguments = arguments.substr(1, arguments.size() - 2);
    }
    Location last;
    try {
        const Expression place = parse_address(arguments, symbols, scope);
        watch.command = "watch " + kind + " " + resolve(place, board, watch.first);
        last = last_byte(place, board);
        if (!end && !place.constant() && last.address != watch.first.address) {
            watch.command += ".." + last.text();
        }
    } catch (const CommandError& error) {
        const bool several_parts = arguments.find_first_of(" -:=,") != std::string_view::npos;
        throw CommandError("{}{}", error.what(), several_parts ? "; the form is FIRST..LAST == VALUE" : "");
    }
    if (end) {
        watch.command += ".." + resolve(parse_address(*end, symbols, scope), board, last);
    }
    if (last.address < watch.first.address) {
        throw CommandError("the range ends at {}, before it starts", last.text());
    }
    watch.last = last.address;
    if (value) {
        watch.value = static_cast<u8>(Expression(*value, symbols).number_within(board, -128, 255));
        watch.command += fmt::format(" == ${:02X}", *watch.value);
    }
    add_condition(watch, condition, symbols);
    return watch;
}

const Breakpoint& Breakpoints::add(Breakpoint breakpoint) {
    const auto same = std::ranges::find(all_, breakpoint.command, &Breakpoint::command);
    if (same != all_.end()) {
        return *same;
    }
    if (all_.size() == most_breakpoints) {
        throw CommandError("there may be at most {} breakpoints and watchpoints", most_breakpoints);
    }
    breakpoint.number = ++last_number_;
    mark_one(breakpoint, marks_);
    all_.push_back(std::move(breakpoint));
    return all_.back();
}

bool Breakpoints::remove(int number) {
    const bool found = std::erase_if(all_, [&](const Breakpoint& each) { return each.number == number; }) > 0;
    mark();
    return found;
}

void Breakpoints::clear() {
    all_.clear();
    last_number_ = 0;
    mark();
}

void Breakpoints::mark() {
    marks_.fill(0);
    for (const Breakpoint& each : all_) {
        mark_one(each, marks_);
    }
}

const Breakpoint* Breakpoints::find(Board& board, Location location, u8 kind, u8 value) const {
    for (const Breakpoint& each : all_) {
        if ((each.accesses & kind) == 0 || location.address < each.first.address ||
            location.address > each.last || !each.first.in_bank_of(location) ||
            each.value.value_or(value) != value) {
            continue;
        }
        try {
            if (!each.condition || each.condition->number(board) != 0) {
                return &each;
            }
        } catch (const CommandError&) {
            return &each;
        }
    }
    return nullptr;
}

}  // namespace dotwire::debug
