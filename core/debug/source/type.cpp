#include "core/debug/source/type.h"

#include <fmt/core.h>

#include <algorithm>

namespace dotwire::debug {

int Type::size() const {
    constexpr i64 all_of_memory = 0x10000;
    return kind == Kind::Array ? static_cast<int>(std::min(i64{count} * target->size(), all_of_memory))
                               : own_size;
}

std::string Type::name() const {
    switch (kind) {
    case Kind::Integer: {
        const char* base = own_size == 1   ? "char"
                           : own_size == 2 ? "int"
                           : own_size == 4 ? "long"
                                           : "long long";
        const char* sign = !is_signed ? "unsigned " : own_size == 1 ? "signed " : "";
        return bits > 0 ? fmt::format("{}{}:{}", sign, base, bits) : fmt::format("{}{}", sign, base);
    }
    case Kind::Array: {
        std::string counts;
        const Type* element = this;
        for (; element->kind == Kind::Array; element = element->target) {
            counts += fmt::format("[{}]", element->count);
        }
        return element->name() + counts;
    }
    case Kind::Float: return "float";
    case Kind::Pointer: return target->name() + "*";
    case Kind::Struct: return tag.empty() ? "struct" : "struct " + tag;
    case Kind::Function: return target->name() + "()";
    default: return "void";
    }
}

}  // namespace dotwire::debug
