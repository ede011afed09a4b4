#pragma once

#include <functional>
#include <memory>

#include "core/debug/source/object.h"

namespace dotwire {
class Board;
}

namespace dotwire::debug {

class Symbols;
class Trail;
struct DebugInfo;

// What names mean in an expression, besides the symbols.
struct Scope {
    // The code whose locals they may be. It must be running when the expression is evaluated.
    std::optional<Location> code{};
    // What finds those on the stack. It must outlast the expression.
    const Trail* trail = nullptr;
    std::function<std::optional<i64>(std::string_view)> other_names{};
};

// C's operators over numbers, registers, symbols, memory and C's variables. See docs/debugger.md.
class Expression {
public:
    // A symbol's bank stays with its value while offsets are added.
    struct Value {
        i64 number = 0;
        std::optional<int> bank{};
        // If it names a variable, or a part of one.
        std::optional<Object> object{};
        // Whether `number` is that object's address, as for a bare symbol, and not its value.
        bool is_address = false;
    };
    using Node = std::function<Value(Board&)>;

    // Throws CommandError, which says where in `text` the fault is.
    Expression(std::string_view text, const Symbols& symbols, const Scope& scope = {});

    // These throw CommandError on a division by zero, and for a value that doesn't fit.
    Value value(Board& board) const { return root_(board); }
    i64 number(Board& board) const { return root_(board).number; }
    i64 number_within(Board& board, i64 lowest, i64 highest) const;
    // Of an object, where it is.
    Location location(Board& board) const;

    // Whether its location depends on no register and no memory.
    bool constant() const { return constant_; }
    const std::string& text() const { return text_; }

private:
    std::string text_;
    bool constant_ = true;
    std::shared_ptr<const DebugInfo> source_;
    Node root_;
};

}  // namespace dotwire::debug
