#include "core/debug/source/cdb_types.h"

#include "core/debug/words.h"
#include "core/text/bytes.h"
#include "core/text/numbers.h"

namespace dotwire::debug {
namespace {

// Pointers, arrays and functions around one type. It bounds each recursion over a type.
constexpr int most_declarators = 16;

// `size` is zero behind a pointer, where the record doesn't give it.
Type basic_type(std::string_view name, int size, bool is_signed) {
    if (name == "SV") {
        return {};
    }
    if (name == "SF") {
        return {Type::Kind::Float, 4};
    }
    if (name.starts_with("SB")) {
        name.remove_prefix(2);
        const int first_bit = cdb_number(take_until(name, '$'));
        const int bits = cdb_number(name);
        require_well_formed(first_bit + bits <= 64);
        return {Type::Kind::Integer, std::max((first_bit + bits + 7) / 8, 1), is_signed, first_bit, bits};
    }
    size = size > 0 ? size : name == "SL" ? 4 : name == "SI" || name == "SS" ? 2 : 1;
    require_well_formed(size <= 8);
    // _Bool has no name.
    return {Type::Kind::Integer, size, is_signed && (!name.empty() || size > 1)};
}

}  // namespace

int cdb_number(std::string_view text, int lowest) {
    const int number = parse_number<int>(text).value_or(lowest - 1);
    require_well_formed(number >= lowest && number <= 0x10000);
    return number;
}

const Type* CdbTypes::take(std::string_view& text, const std::string& module) {
    require_well_formed(text.starts_with("({") && text.find(')') != std::string_view::npos);
    std::string_view spelling = take_until(text, ')').substr(2);
    require_well_formed(std::ranges::count(spelling, ',') <= most_declarators);
    const Type*& type = spelled_[module + '$' + std::string(spelling)];
    if (type == nullptr) {
        const int size = cdb_number(take_until(spelling, '}'));
        const std::string_view links = take_until(spelling, ':');
        type = chain(links, size, spelling == "S", module);
    }
    return type;
}

const Type* CdbTypes::chain(std::string_view links, int size, bool is_signed, const std::string& module) {
    const std::string_view link = take_until(links, ',');
    if (link.starts_with("ST")) {
        return &struct_named(link.substr(2), module);
    }
    if (!link.starts_with('D')) {
        return &types_.emplace_back(basic_type(link, size, is_signed));
    }
    Type type{link == "DF" ? Type::Kind::Function : Type::Kind::Pointer, link == "DF" ? 0 : 2};
    if (link.starts_with("DA")) {
        type.kind = Type::Kind::Array;
        type.count = cdb_number(link.substr(2, link.find('d') - 2));
    }
    type.target = chain(links, type.count > 0 ? size / type.count : 0, is_signed, module);
    return &types_.emplace_back(std::move(type));
}

Type& CdbTypes::struct_named(std::string_view tag, const std::string& module) {
    Type*& type = structs_[module + '$' + std::string(tag)];
    if (type == nullptr) {
        // The compiler numbers those that have no tag.
        type = &types_.emplace_back(
            Type{.kind = Type::Kind::Struct, .tag = tag.starts_with("__0") ? "" : printable(tag)});
    }
    return *type;
}

// Fgame$Rock[({0}S:S$x$0_0$0({1}SC:U),Z,0,0)({1}S:S$y$0_0$0({1}SC:U),Z,0,0)]
void CdbTypes::define_struct(std::string_view record, const std::string& module) {
    take_until(record, '$');
    Type& type = struct_named(take_until(record, '['), module);
    type.members.clear();
    while (record.starts_with("({")) {
        const int offset = cdb_number(take_until(record, '}').substr(2));
        take_until(record, '$');
        const std::string_view name = take_until(record, '$');
        record.remove_prefix(std::min(record.find('('), record.size()));
        std::string_view size = record;
        type.members.push_back({printable(name), offset, take(record, module)});
        type.own_size = std::max(type.own_size, offset + cdb_number(take_until(size, '}').substr(2)));
        take_until(record, ')');
    }
    require_well_formed(record == "]");
}

}  // namespace dotwire::debug
