#include "core/debug/source/operand.h"

#include "core/debug/command_error.h"
#include "core/debug/source/call_stack.h"
#include "core/debug/trail.h"

namespace dotwire::debug {
namespace {

Operand naming(const Type* type, std::function<Object(Board&)> find, bool bare = false) {
    return {[find = std::move(find), bare](Board& board) -> Expression::Value {
                const Object object = find(board);
                if (object.type->is_scalar() && !bare) {
                    return {static_cast<i32>(object.number(board)), std::nullopt, object};
                }
                return {object.location().address, object.location().bank, object, true};
            },
            type, bare};
}

Object object_in(const Expression::Node& node, Board& board) {
    return node(board).object.value_or(Object());
}

std::string kind_of(const Operand& operand) {
    return operand.type != nullptr ? operand.type->name() : "a number with no type";
}

}  // namespace

Operand Operand::of(const Variable& variable, const Trail* trail, bool bare) {
    const auto find = [&variable, trail](Board&) {
        StackFrame frame;
        if (trail != nullptr && !trail->frames().empty()) {
            frame.entry_sp = trail->frames().back().sp;
        }
        return frame.object_of(variable);
    };
    return naming(variable.type, find, bare);
}

Operand Operand::member(std::string_view name) const {
    if (!is(Type::Kind::Struct)) {
        throw CommandError("{} has no members", kind_of(*this));
    }
    const auto found = std::ranges::find(type->members, name, &Type::Member::name);
    if (found == type->members.end()) {
        throw CommandError("{} has no member \"{}\"", type->name(), name);
    }
    return naming(found->type,
                  [whole = node, found](Board& board) { return object_in(whole, board).member(*found); });
}

Operand Operand::element(Expression::Node index) const {
    if (!is(Type::Kind::Array) && !is(Type::Kind::Pointer)) {
        throw CommandError("{} is no array and no pointer", kind_of(*this));
    }
    return naming(type->target, [whole = node, index = std::move(index)](Board& board) {
        return object_in(whole, board).element(board, index(board).number);
    });
}

Operand Operand::dereferenced() const {
    if (bare && !is(Type::Kind::Array) && !is(Type::Kind::Pointer)) {
        return naming(type, [symbol = node](Board& board) { return object_in(symbol, board); });
    }
    return element([](Board&) { return Expression::Value(); });
}

Operand Operand::address() const {
    if (type == nullptr) {
        throw CommandError("{} has no address", kind_of(*this));
    }
    return {[inner = node](Board& board) {
        const Location location = object_in(inner, board).location();
        return Expression::Value{location.address, location.bank};
    }};
}

}  // namespace dotwire::debug
