#include "core/debug/source/object.h"

#include <bit>

#include "core/debug/command_error.h"
#include "core/debug/cpu_registers.h"
#include "core/debug/memory.h"
#include "core/machine/board.h"

namespace dotwire::debug {
namespace {

// Each level adds a brace, so this also ends a struct that a damaged file has put inside itself.
constexpr std::size_t longest_value_text = 400;

u64 bits_of(const Object& object, Board& board) {
    u64 bits = 0;
    for (int index = object.type->size(); index-- > 0;) {
        const std::optional<CpuRegister> holder =
            object.address ? std::nullopt : CpuRegister::named(object.registers.substr(index, 1));
        bits = bits << 8 | (holder ? holder->get(board.cpu) : read_memory(board, object.location() + index));
    }
    return bits;
}

float float_of(const Object& object, Board& board) {
    return std::bit_cast<float>(static_cast<u32>(bits_of(object, board)));
}

std::string scalar_text(const Object& object, Board& board) {
    switch (object.type->kind) {
    case Type::Kind::Float: return fmt::format("{}", float_of(object, board));
    case Type::Kind::Pointer: return fmt::format("${:04X}", object.number(board));
    case Type::Kind::Integer:
        return object.type->is_signed ? std::to_string(object.number(board))
                                      : std::to_string(static_cast<u64>(object.number(board)));
    default: return "?";
    }
}

void append_value(std::string& text, const Object& object, Board& board) {
    const Type& type = *object.type;
    if (type.kind != Type::Kind::Array && type.kind != Type::Kind::Struct) {
        text += scalar_text(object, board);
        return;
    }
    text += '{';
    const i64 count = type.kind == Type::Kind::Array ? type.count : std::ssize(type.members);
    for (i64 index = 0; index < count; ++index) {
        text += index > 0 ? ", " : "";
        if (text.size() > longest_value_text) {
            text += "...";
            break;
        }
        if (type.kind == Type::Kind::Array) {
            append_value(text, object.element(board, index), board);
        } else {
            text += type.members[index].name + " = ";
            append_value(text, object.member(type.members[index]), board);
        }
    }
    text += '}';
}

}  // namespace

Location Object::location() const {
    if (!address) {
        throw CommandError("it is kept in a register, and has no address");
    }
    return *address;
}

i64 Object::number(Board& board) const {
    if (type->kind == Type::Kind::Float) {
        const float value = float_of(*this, board);
        return std::abs(value) < 0x1p31F ? static_cast<i64>(value) : 0;
    }
    const int unused = 64 - (type->bits > 0 ? type->bits : 8 * type->size());
    const u64 at_top = bits_of(*this, board) >> (type->bits > 0 ? type->first_bit : 0) << unused;
    return type->is_signed ? static_cast<i64>(at_top) >> unused : static_cast<i64>(at_top >> unused);
}

Object Object::element(Board& board, i64 index) const {
    const Location first =
        type->kind == Type::Kind::Array ? location() : Location{static_cast<u16>(number(board))};
    return {type->target, first + index * type->target->size()};
}

std::string Object::text(Board& board) const {
    std::string result;
    append_value(result, *this, board);
    return result;
}

}  // namespace dotwire::debug
