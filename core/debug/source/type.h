#pragma once

#include <string>
#include <vector>

#include "devices/types.h"

namespace dotwire::debug {

// A type of C. A .cdb file keeps no typedef, enum or qualifier, and does not tell a union from a struct.
struct Type {
    enum class Kind : u8 { Void, Integer, Float, Pointer, Array, Struct, Function };
    struct Member {
        std::string name;
        int offset;
        const Type* type;
    };

    Kind kind = Kind::Void;
    // In bytes. An array's follows from its elements: ask size().
    int own_size = 0;
    bool is_signed = false;
    // Of a bit-field.
    int first_bit = 0;
    int bits = 0;
    // What a pointer points to, what an array has `count` of, or what a function returns.
    const Type* target = nullptr;
    int count = 0;
    // Of a struct. The tag may be empty.
    std::string tag{};
    std::vector<Member> members{};

    int size() const;
    bool is_scalar() const { return kind == Kind::Integer || kind == Kind::Float || kind == Kind::Pointer; }
    // Such as "unsigned char[8]" or "struct Bee*".
    std::string name() const;
};

}  // namespace dotwire::debug
