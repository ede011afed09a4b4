#pragma once

#include <functional>

#include "core/debug/location.h"

namespace dotwire {
class Board;
}

namespace dotwire::debug {

class Symbols;

// C's operators over numbers, registers, symbols and memory. See docs/debugger.md.
class Expression {
public:
    // A symbol's bank stays with its value while offsets are added.
    struct Value {
        i64 number = 0;
        std::optional<int> bank{};
    };
    using Node = std::function<Value(Board&)>;

    // Throws CommandError, which says where in `text` the fault is.
    Expression(std::string_view text, const Symbols& symbols);

    // These throw CommandError on a division by zero, and for a value that doesn't fit.
    i64 number(Board& board) const { return root_(board).number; }
    i64 number_within(Board& board, i64 lowest, i64 highest) const;
    Location location(Board& board) const;

    // Whether it reads no register and no memory.
    bool constant() const { return constant_; }
    const std::string& text() const { return text_; }

private:
    std::string text_;
    bool constant_ = true;
    Node root_;
};

}  // namespace dotwire::debug
