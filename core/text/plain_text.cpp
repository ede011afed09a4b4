#include "core/text/plain_text.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace dotwire {
namespace {

using namespace std::string_view_literals;

// The length of the character that `text` starts with; zero for a control or for broken UTF-8.
std::size_t printable_length(std::string_view text) {
    const auto lead = static_cast<u8>(text[0]);
    if (lead < 0x80) {
        return lead >= ' ' && lead != 0x7F ? 1 : 0;
    }
    const std::size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    if (lead < 0xC2 || lead > 0xF4 || text.size() < length) {
        return 0;
    }
    char32_t code = lead & (0x7FU >> length);
    for (const char byte : text.substr(1, length - 1)) {
        if ((byte & 0xC0) != 0x80) {
            return 0;
        }
        code = code << 6 | (byte & 0x3F);
    }
    // The lowest for two bytes also leaves out the C1 controls.
    constexpr std::array<char32_t, 5> lowest{0, 0, 0xA0, 0x800, 0x10000};
    const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
    return code >= lowest[length] && code <= 0x10FFFF && !surrogate ? length : 0;
}

// No-break, narrow, ideographic and zero-width spaces, and the byte order mark.
std::size_t odd_space_length(std::string_view text) {
    for (const std::string_view space : {"\u00A0"sv, "\u202F"sv, "\u3000"sv, "\u200B"sv, "\uFEFF"sv}) {
        if (text.starts_with(space)) {
            return space.size();
        }
    }
    return 0;
}

}  // namespace

std::string printable(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        const std::size_t length = printable_length(text);
        if (length == 0) {
            result += fmt::format("\\x{:02X}", static_cast<u8>(text[0]));
        }
        result += text.substr(0, length);
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return result;
}

void append_utf8(std::string& text, char32_t code) {
    if (code < 0x80) {
        text += static_cast<char>(code);
        return;
    }
    const int tail = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    text += static_cast<char>(0xFF80U >> tail | code >> (6 * tail));
    for (int shift = 6 * (tail - 1); shift >= 0; shift -= 6) {
        text += static_cast<char>(0x80 | (code >> shift & 0x3F));
    }
}

std::string with_plain_spaces(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        const std::size_t length = odd_space_length(text);
        result += length != 0 ? ' ' : text[0];
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return result;
}

std::string_view trimmed(std::string_view text) {
    // DOS tools end a file with 1A.
    constexpr std::string_view blanks = " \t\f\v\x1A";
    text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
    return text.substr(0, text.find_last_not_of(blanks) + 1);
}

std::string lower_case(std::string_view text) {
    std::string result(text);
    for (char& letter : result) {
        if (letter >= 'A' && letter <= 'Z') {
            letter += 'a' - 'A';
        }
    }
    return result;
}

}  // namespace dotwire
