#include "core/debug/expression.h"

#include "core/debug/command_error.h"
#include "core/debug/cpu_registers.h"
#include "core/debug/hardware_registers.h"
#include "core/debug/memory.h"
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

class Parser {
public:
    Parser(std::string_view text, const Symbols& symbols, bool& constant)
        : text_(text), rest_(text), symbols_(symbols), constant_(constant) {}

    Node whole() {
        if (text_.size() > longest_expression) {
            throw CommandError("an expression may have at most {} characters", longest_expression);
        }
        Node node = binary(1);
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

    Node binary(int lowest_precedence) {
        Node left = unary();
        while (take("")) {
            const auto* op = std::ranges::find_if(
                operators, [&](const Operator& each) { return rest_.starts_with(each.sign); });
            if (op == operators.end() || op->precedence < lowest_precedence) {
                break;
            }
            take(op->sign);
            Node right = binary(op->precedence + 1);
            left = [op, first = std::move(left), second = std::move(right)](Board& board) {
                const Value a = first(board);
                if (op->sign == (a.number != 0 ? "||" : "&&")) {
                    return Value{a.number != 0};
                }
                const Value b = second(board);
                const bool offsets = op->sign == "+" || (op->sign == "-" && !b.bank);
                return Value{wrapped(op->apply(a.number, b.number)),
                             offsets ? (a.bank ? a.bank : b.bank) : std::nullopt};
            };
        }
        return left;
    }

    static Node mapped(Node inner, i64 (*function)(Board&, const Value&)) {
        return [inner = std::move(inner), function](Board& board) {
            return Value{wrapped(function(board, inner(board)))};
        };
    }

    Node closed_by(std::string_view sign) {
        Node inner = binary(1);
        if (!take(sign)) {
            fail(fmt::format("\"{}\" is missing", sign));
        }
        return inner;
    }

    Node unary() {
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
        if (take("(")) {
            return closed_by(")");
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
        return word();
    }

    Node word() {
        const auto* end =
            std::find_if_not(rest_.begin() + (rest_.starts_with('%') ? 1 : 0), rest_.end(), is_word_letter);
        const std::string_view name(rest_.begin(), end);
        if (name.empty()) {
            fail("a number, a register or a symbol is missing");
        }
        Node node;
        if (const std::optional<CpuRegister> found = CpuRegister::named(name)) {
            constant_ = false;
            node = [named = *found](Board& board) { return Value{named.get(board.cpu)}; };
        } else {
            node = [value = value_of(name)](Board&) { return value; };
        }
        rest_.remove_prefix(name.size());
        return node;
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
    bool& constant_;
};

}  // namespace

Expression::Expression(std::string_view text, const Symbols& symbols)
    : text_(trimmed(text)), root_(Parser(text_, symbols, constant_).whole()) {}

i64 Expression::number_within(Board& board, i64 lowest, i64 highest) const {
    const i64 value = number(board);
    if (value < lowest || value > highest) {
        throw CommandError("\"{}\" is not from {} to {}", text_, lowest, highest);
    }
    return value;
}

Location Expression::location(Board& board) const {
    return location_of(root_(board));
}

}  // namespace dotwire::debug
