#pragma once

#include "core/debug/expression.h"
#include "core/debug/source/debug_info.h"

namespace dotwire::debug {

// A part of an expression, with C's ways to get from one object to another. They throw CommandError if its
// type doesn't allow them.
struct Operand {
    // `bare` makes its value its address, as that of any symbol is.
    static Operand of(const Variable& variable, const Trail* trail, bool bare);

    Operand member(std::string_view name) const;
    Operand element(Expression::Node index) const;
    // What a pointer points to, an array's first element, or the value of any other bare symbol.
    Operand dereferenced() const;
    Operand address() const;

    bool is(Type::Kind kind) const { return type != nullptr && type->kind == kind; }
    // Whether its number comes from memory or registers.
    bool is_read() const { return type != nullptr && type->is_scalar() && !bare; }

    Expression::Node node;
    // Null unless it names an object.
    const Type* type = nullptr;
    bool bare = false;
};

}  // namespace dotwire::debug
