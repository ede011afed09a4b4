#include "core/debug/expression.h"

#include "core/debug/command_error.h"
#include "core/debug/cpu_registers.h"
#include "core/debug/hardware_registers.h"
#include "core/debug/memory.h"
#include "core/debug/source/operand.h"
#include "core/debug/symbols.h"
#include "core/machine/board.h"
#include "core/text/numbers.h"
#include "core/text/plain_text.h"

namespace dotwire::debug {
namespace {

using Node = Expression::Node;
using Value = Expression::Value;

// This also bounds the depth of the recursion.
constexpr std::size_t longest_expression = 500;

struct Operator {
    std::string_view sign;
    int precedence;
    i64 (*apply)(i64, i64);
};

i64 divisor(i64 number) {
    if (number == 0) {
        throw CommandError("division by zero");
    }
    return number;
}

// Of two signs that start alike, the longer is first. As in RGBDS, and not as in C, the bitwise
// operators bind more tightly than comparisons.
constexpr auto operators = std::to_array<Operator>({
    {"||", 1, [](i64 a, i64 b) -> i64 { return a != 0 || b != 0; }},
    {"&&", 2, [](i64 a, i64 b) -> i64 { return a != 0 && b != 0; }},
    {"<<", 7, [](i64 a, i64 b) -> i64 { return b < 0 || b > 31 ? 0 : a << b; }},
    {">>", 7, [](i64 a, i64 b) -> i64 { return a >> std::clamp<i64>(b, 0, 32); }},
    {"==", 3, [](i64 a, i64 b) -> i64 { return a == b; }},
    {"!=", 3, [](i64 a, i64 b) -> i64 { return a != b; }},
    {"<=", 3, [](i64 a, i64 b) -> i64 { return a <= b; }},
    {">=", 3, [](i64 a, i64 b) -> i64 { return a >= b; }},
    {"<", 3, [](i64 a, i64 b) -> i64 { return a < b; }},
    {">", 3, [](i64 a, i64 b) -> i64 { return a > b; }},
    {"|", 4, [](i64 a, i64 b) { return a | b; }},
    {"^", 5, [](i64 a, i64 b) { return a ^ b; }},
    {"&", 6, [](i64 a, i64 b) { return a & b; }},
    {"+", 8, [](i64 a, i64 b) { return a + b; }},
    {"-", 8, [](i64 a, i64 b) { return a - b; }},
    {"*", 9, [](i64 a, i64 b) { return a * b; }},
    {"/", 9, [](i64 a, i64 b) { return a / divisor(b); }},
    {"%", 9, [](i64 a, i64 b) { return a % divisor(b); }},
});

// Arithmetic is that of 32 bits with a sign.
i64 wrapped(i64 number) {
    return static_cast<i32>(number);
}

Location location_of(const Value& value) {
    if (value.number < 0 || value.number > 0xFFFF) {
        throw CommandError("{} is not an address: those go from $0000 to $FFFF", value.number);
    }
    const auto address = static_cast<u16>(value.number);
    return value.bank ? Location::banked(*value.bank, address) : Location{address};
}

bool is_word_letter(char letter) {
    const auto code = static_cast<unsigned char>(letter);
    return std::isalnum(code) != 0 || code >= 0x80 ||
           std::string_view("_.$@#:").find(letter) != std::string::npos;
}

std::string_view identifier_at(std::string_view text) {
    const auto* end = std::ranges::find_if_not(text, [](char letter) {
        return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_';
    });
    return {text.begin(), end};
}

class Parser {
public:
    Parser(std::string_view text, const Symbols& symbols, const Scope& scope, bool& constant)
        : text_(text), rest_(text), symbols_(symbols), scope_(scope), constant_(constant) {}

    Node whole() {
        if (text_.size() > longest_expression) {
            throw CommandError("an expression may have at most {} characters", longest_expression);
        }
        if (const std::optional<FileAndLine> named = FileAndLine::parse(text_)) {
            const DebugInfo& source = symbols_.source();
            const Location at =
                location_of_link(source.code_of(source.file_named(named->file), named->line).address);
            return [at](Board&) { return Value{at.address, at.bank}; };
        }
        Node node = binary(1).node;
        if (!rest_.empty()) {
            fail(fmt::format("\"{}\" is not an operator", rest_));
        }
        return node;
    }

private:
    [[noreturn]] void fail(const std::string& reason) const {
        throw CommandError("{} (column {} of \"{}\")", reason, text_.size() - rest_.size() + 1, text_);
    }

    bool take(std::string_view sign) {
        rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t"), rest_.size()));
        const bool found = rest_.starts_with(sign);
        rest_.remove_prefix(found ? sign.size() : 0);
        return found;
    }

    // For an operand whose number is used.
    Node read(Operand operand) {
        constant_ &= !operand.is_read();
        return std::move(operand.node);
    }

    Operand binary(int lowest_precedence) {
        Operand left = unary();
        while (take("")) {
            const auto* op = std::ranges::find_if(
                operators, [&](const Operator& each) { return rest_.starts_with(each.sign); });
            if (op == operators.end() || op->precedence < lowest_precedence) {
                break;
            }
            take(op->sign);
            Node right = read(binary(op->precedence + 1));
            left = {[op, first = read(left), second = std::move(right)](Board& board) {
                const Value a = first(board);
                if (op->sign == (a.number != 0 ? "||" : "&&")) {
                    return Value{a.number != 0};
                }
                const Value b = second(board);
                const bool offsets = op->sign == "+" || (op->sign == "-" && !b.bank);
                return Value{wrapped(op->apply(a.number, b.number)),
                             offsets ? (a.bank ? a.bank : b.bank) : std::nullopt};
            }};
        }
        return left;
    }

    Operand mapped(Operand operand, i64 (*function)(Board&, const Value&)) {
        return {[inner = read(std::move(operand)), function](Board& board) {
            return Value{wrapped(function(board, inner(board)))};
        }};
    }

    Operand closed_by(std::string_view sign) {
        Operand inner = binary(1);
        if (!take(sign)) {
            fail(fmt::format("\"{}\" is missing", sign));
        }
        return inner;
    }

    Operand unary() {
        if (take("-")) {
            return mapped(unary(), [](Board&, const Value& value) { return -value.number; });
        }
        if (take("~")) {
            return mapped(unary(), [](Board&, const Value& value) { return ~value.number; });
        }
        if (take("!")) {
            return mapped(unary(), [](Board&, const Value& value) -> i64 { return value.number == 0; });
        }
        if (take("+")) {
            return unary();
        }
        if (take("*")) {
            return followed(unary()).dereferenced();
        }
        if (take("&")) {
            return unary().address();
        }
        if (take("(")) {
            return with_selectors(closed_by(")"));
        }
        if (take("[")) {
            constant_ = false;
            return mapped(closed_by("]"), [](Board& board, const Value& value) -> i64 {
                return read_memory(board, location_of(value));
            });
        }
        if (take("{")) {
            constant_ = false;
            return mapped(closed_by("}"), [](Board& board, const Value& value) -> i64 {
                const Location at = location_of(value);
                return make_word(read_memory(board, at + 1), read_memory(board, at));
            });
        }
        if (take("bank(")) {
            constant_ = false;
            return mapped(closed_by(")"), [](Board& board, const Value& value) -> i64 {
                return value.bank.value_or(locate(board, location_of(value).address).bank.value_or(0));
            });
        }
        return with_selectors(word());
    }

    // Where a pointer leads may change.
    Operand followed(Operand operand) {
        constant_ &= !operand.is(Type::Kind::Pointer);
        return operand;
    }

    std::string_view take_identifier() {
        take("");
        const std::string_view name = identifier_at(rest_);
        rest_.remove_prefix(name.size());
        return name;
    }

    // C's [], . and ->
    Operand with_selectors(Operand operand) {
        while (operand.type != nullptr) {
            if (take("[")) {
                const bool outer = std::exchange(in_index_, true);
                operand = followed(operand).element(read(closed_by("]")));
                in_index_ = outer;
            } else if (take("->")) {
                operand = followed(operand).dereferenced().member(take_identifier());
            } else if (take(".")) {
                operand = operand.member(take_identifier());
            } else {
                break;
            }
        }
        return operand;
    }

    // The variable that `word` starts with, unless the word means something else without C.
    std::optional<Operand> take_variable(std::string_view word) {
        const std::string_view name = identifier_at(word);
        const std::string_view after = trimmed(rest_.substr(name.size()));
        const bool only_c =
            in_index_ || after.starts_with('[') || after.starts_with('.') || after.starts_with("->");
        if (name.empty() || (name != word && (word[name.size()] != '.' || symbols_.all().contains(word))) ||
            (CpuRegister::named(name) && !only_c)) {
            return std::nullopt;
        }
        const Function* function = scope_.code ? symbols_.source().function_at(*scope_.code) : nullptr;
        const SourceLine* line = scope_.code ? symbols_.source().line_at(*scope_.code) : nullptr;
        const Variable* local =
            function != nullptr ? function->local(name, line != nullptr ? line->block : 0) : nullptr;
        const Variable* variable = local != nullptr ? local : symbol_variable(name, function, only_c);
        if (variable == nullptr) {
            return std::nullopt;
        }
        rest_.remove_prefix(name.size());
        constant_ &= local == nullptr;
        return Operand::of(*variable, scope_.trail, local == nullptr && !in_index_);
    }

    const Variable* symbol_variable(std::string_view name, const Function* function, bool only_c) const {
        const std::string module = function != nullptr ? function->module : "";
        if (only_c || (!symbols_.all().contains(name) && hardware_register_named(name) == nullptr)) {
            if (const Variable* variable = symbols_.source().variable(name, module)) {
                return variable;
            }
        }
        return name.starts_with('_') ? symbols_.source().variable(name.substr(1), module) : nullptr;
    }

    Operand word() {
        const auto* end =
            std::find_if_not(rest_.begin() + (rest_.starts_with('%') ? 1 : 0), rest_.end(), is_word_letter);
        const std::string_view name(rest_.begin(), end);
        if (name.empty()) {
            fail("a number, a register or a symbol is missing");
        }
        if (std::optional<Operand> variable = take_variable(name)) {
            return std::move(*variable);
        }
        Node node;
        if (const std::optional<CpuRegister> found = CpuRegister::named(name)) {
            constant_ = false;
            node = [named = *found](Board& board) { return Value{named.get(board.cpu)}; };
        } else {
            node = [value = value_of(name)](Board&) { return value; };
        }
        rest_.remove_prefix(name.size());
        return {node};
    }

    Value value_of(std::string_view name) const {
        const std::string lower = lower_case(name);
        if (const std::optional<Location> location = Location::parse(name)) {
            // As after --peek, a person may have meant ADDRESS:LENGTH.
            const std::string_view bank = name.substr(0, name.find(':'));
            if (!location->bank && !parse_number<u8>(bank.substr(bank.starts_with('$') ? 1 : 0), 16)) {
                fail(fmt::format("a colon parts a bank from an address, and {} has no bank {}",
                                 location->text(), bank));
            }
            return {location->address, location->bank};
        }
        using Prefix = std::pair<std::string_view, int>;
        for (const auto& [prefix, base] : {Prefix{"$", 16}, {"0x", 16}, {"%", 2}, {"", 10}}) {
            if (lower.starts_with(prefix)) {
                if (const std::optional<u32> number = parse_number<u32>(name.substr(prefix.size()), base)) {
                    return {wrapped(*number)};
                }
            }
        }
        if (scope_.other_names && !symbols_.all().contains(name)) {
            if (const std::optional<i64> number = scope_.other_names(name)) {
                return {*number};
            }
        }
        // A symbol wins over a hardware register only if it is spelled exactly so.
        const HardwareRegister* hardware = hardware_register_named(name);
        if (hardware != nullptr && !symbols_.all().contains(name)) {
            return {hardware->address};
        }
        if (const std::optional<Location> location = symbols_.find(name)) {
            return {location->address, location->bank};
        }
        fail(fmt::format("\"{}\" is not a number, a register or a symbol{}", name,
                         parse_number<u16>(name, 16) ? fmt::format("; in hex it is ${}", name) : ""));
    }

    std::string_view text_;
    std::string_view rest_;
    const Symbols& symbols_;
    const Scope& scope_;
    bool& constant_;
    // Between C's brackets, a variable is its value.
    bool in_index_ = false;
};

}  // namespace

Expression::Expression(std::string_view text, const Symbols& symbols, const Scope& scope)
    : text_(trimmed(text)),
      source_(symbols.shared_source()),
      root_(Parser(text_, symbols, scope, constant_).whole()) {}

i64 Expression::number_within(Board& board, i64 lowest, i64 highest) const {
    const i64 value = number(board);
    if (value < lowest || value > highest) {
        throw CommandError("\"{}\" is not from {} to {}", text_, lowest, highest);
    }
    return value;
}

Location Expression::location(Board& board) const {
    const Value found = value(board);
    return found.object ? found.object->location() : location_of(found);
}

}  // namespace dotwire::debug
