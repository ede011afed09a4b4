#pragma once

#include <deque>
#include <map>

#include "core/debug/source/type.h"

namespace dotwire::debug {

// Makes the types that a .cdb file spells out. What makes no sense throws MalformedData.
class CdbTypes {
public:
    explicit CdbTypes(std::deque<Type>& types) : types_(types) {}

    // Removes a type such as "({96}DA24d,STRock:S)" from the start of `text`.
    const Type* take(std::string_view& text, const std::string& module);
    // A T record, after its colon.
    void define_struct(std::string_view record, const std::string& module);

private:
    const Type* chain(std::string_view links, int size, bool is_signed, const std::string& module);
    Type& struct_named(std::string_view tag, const std::string& module);

    std::deque<Type>& types_;
    // A struct is often used before its record.
    std::map<std::string, Type*> structs_;
    std::map<std::string, const Type*> spelled_;
};

// A decimal number of a record, from `lowest` to 65,536.
int cdb_number(std::string_view text, int lowest = 0);

}  // namespace dotwire::debug
