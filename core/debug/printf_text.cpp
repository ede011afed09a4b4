#include "core/debug/printf_text.h"

#include <fmt/core.h>

#include "core/debug/memory.h"
#include "core/debug/source/object.h"
#include "core/text/numbers.h"

namespace dotwire::debug {
namespace {

std::string converted(Board& board, char conversion, i64 value) {
    switch (conversion) {
    case 'c': return {static_cast<char>(value)};
    case 's': return read_text(board, {static_cast<u16>(value)});
    case 'x': return fmt::format("{:x}", value);
    case 'X': return fmt::format("{:X}", value);
    default: return std::to_string(value);
    }
}

}  // namespace

std::string printf_text(Board& board, std::string_view format, Location arguments) {
    std::string result;
    for (std::size_t start = 0; (start = format.find('%')) != std::string_view::npos;) {
        result += format.substr(0, start);
        format.remove_prefix(start + 1);
        const std::string_view width = format.substr(0, format.find_first_not_of("0123456789"));
        std::string_view rest = format.substr(width.size());
        // An argument of %h has been cast to a char, which SDCC passes as one byte.
        const int size = rest.starts_with('h') ? 1 : rest.starts_with('l') ? 4 : 2;
        rest.remove_prefix(size == 2 ? 0 : 1);
        if (rest.find_first_of("cdisuxX") != 0) {
            result += '%';
            format.remove_prefix(format.starts_with('%') ? 1 : 0);
            continue;
        }
        const Type type{Type::Kind::Integer, size, rest[0] == 'd' || rest[0] == 'i'};
        const std::string text = converted(board, rest[0], Object{&type, arguments}.number(board));
        const std::size_t room = std::max<std::size_t>(parse_number<u8>(width).value_or(0), text.size());
        const bool zeros = width.starts_with('0');
        result += std::string(text).insert(zeros && text.starts_with('-') ? 1 : 0, room - text.size(),
                                           zeros ? '0' : ' ');
        arguments = arguments + size;
        format = rest.substr(1);
    }
    return result.append(format);
}

}  // namespace dotwire::debug
