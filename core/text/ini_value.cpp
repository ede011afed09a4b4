#include "core/text/ini_value.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <filesystem>
#include <optional>

#include "core/text/plain_text.h"
#include "core/text/text_lines.h"

namespace dotwire::ini {
namespace {

bool is_control(char letter) {
    return static_cast<u8>(letter) < ' ';
}

bool is_between(std::string_view text, std::string_view opening, std::string_view closing) {
    return text.size() >= opening.size() + closing.size() && text.starts_with(opening) &&
           text.ends_with(closing);
}

std::string_view without_comment(std::string_view value, Comments rule) {
    return trimmed(value.substr(0, comment_start(value, rule)));
}

std::string_view without_quotes(std::string_view text) {
    for (const auto& [opening, closing] :
         {std::pair<std::string_view, std::string_view>{"\"", "\""}, {"\u201C", "\u201D"}}) {
        if (is_between(text, opening, closing)) {
            return text.substr(opening.size(), text.size() - opening.size() - closing.size());
        }
    }
    return text;
}

// QSettings marks a value's type with @, and doubles that sign at the start of a text.
std::string without_type(const std::string& text) {
    for (const std::string_view type : {"@ByteArray(", "@String(", "@Invalid("}) {
        if (is_between(text, type, ")")) {
            return text.substr(type.size(), text.size() - type.size() - 1);
        }
    }
    return text.starts_with("@@") ? text.substr(1) : text;
}

// Nothing if the text has a quote or a backslash that is no escape.
std::optional<std::string> unescaped(std::string_view text) {
    constexpr std::string_view letters = "abfnrtv0\"\\";
    constexpr std::string_view meanings{"\a\b\f\n\r\t\v\0\"\\", letters.size()};
    const bool holds_bytes = text.starts_with("@ByteArray(");
    std::string result;
    bool after_number = false;
    while (!text.empty()) {
        const bool number = text.starts_with("\\x");
        const bool ends_in_digit = number || text.starts_with("\\0");
        if (number) {
            u16 code = 0;
            const auto [end, error] = std::from_chars(text.data() + 2, text.data() + text.size(), code, 16);
            // A plain character is escaped only to keep it out of the number before it.
            if (error != std::errc() || (code >= ' ' && code < 0x7F && !after_number)) {
                return std::nullopt;
            }
            holds_bytes ? result.push_back(static_cast<char>(code)) : append_utf8(result, code);
            text.remove_prefix(end - text.data());
        } else if (text[0] == '\\' && text.size() > 1 && letters.find(text[1]) != std::string_view::npos) {
            result += meanings[letters.find(text[1])];
            text.remove_prefix(2);
        } else if (text[0] == '\\' || text[0] == '"') {
            return std::nullopt;
        } else {
            result += text[0];
            text.remove_prefix(1);
        }
        after_number = ends_in_digit;
    }
    return without_type(result);
}

std::string decoded(std::string_view text) {
    text = without_quotes(text);
    return unescaped(text).value_or(std::string(text));
}

// The parts between the commas that are not in quotes.
std::vector<std::string_view> items_of(std::string_view value) {
    std::vector<std::string_view> items;
    std::size_t start = 0;
    bool quoted = false;
    for (std::size_t index = 0; index < value.size(); ++index) {
        if (value[index] == '\\') {
            ++index;
        } else if (value[index] == '"') {
            quoted = !quoted;
        } else if (value[index] == ',' && !quoted) {
            items.push_back(value.substr(start, index - start));
            start = index + 1;
        }
    }
    items.push_back(value.substr(start));
    return items;
}

std::string from_home(std::string path, std::string_view home) {
    if (is_between(path, "'", "'")) {
        path = path.substr(1, path.size() - 2);
    }
    for (const std::string_view sign : {"~", "$HOME", "${HOME}"}) {
        if (path.starts_with(sign) && (path.size() == sign.size() || path[sign.size()] == '/')) {
            return path.replace(0, sign.size(), home);
        }
    }
    return path;
}

bool exists(const std::string& path) {
    std::error_code unknown;
    return std::ranges::count(path, '\0') == 0 && std::filesystem::exists(path, unknown);
}

std::string read_path(std::string_view value, std::string_view home, bool maybe_typed) {
    const std::string_view text = without_comment(value, Comments::AfterFreeText);
    for (const std::string_view reading : {trimmed(value), text}) {
        for (const std::string& path : {decoded(reading), std::string(without_quotes(reading))}) {
            if (exists(from_home(path, home))) {
                return from_home(path, home);
            }
        }
    }
    // "old\new" is likelier a name with a backslash than one with a line break, which value_for() spells \xa.
    const std::string path = decoded(text);
    const bool spelt_out = text.starts_with('"') && text.find("\\x") != std::string_view::npos;
    const bool typed = maybe_typed && !spelt_out && std::ranges::any_of(path, is_control);
    return from_home(typed ? std::string(without_quotes(text)) : path, home);
}

}  // namespace

std::string word_in(std::string_view value) {
    return decoded(without_comment(with_plain_spaces(value), Comments::Anywhere));
}

std::vector<std::string> words_in(std::string_view value) {
    std::vector<std::string> words;
    // No word has a comma, so quotes around the whole list change nothing.
    std::string list(without_comment(value, Comments::Anywhere));
    std::erase(list, '"');
    for (const std::string_view item : items_of(list)) {
        words.push_back(word_in(item));
    }
    std::erase(words, "");
    return words;
}

std::string text_in(std::string_view value) {
    return decoded(without_comment(value, Comments::AfterFreeText));
}

std::string path_in(std::string_view value, std::string_view home) {
    return read_path(value, home, true);
}

std::vector<std::string> paths_in(std::string_view value, std::string_view home) {
    const std::vector<std::string_view> items = items_of(value);
    std::vector<std::string> paths;
    for (const std::string_view item : std::span(items).first(items.size() - 1)) {
        paths.push_back(from_home(decoded(trimmed(item)), home));
    }
    paths.push_back(read_path(items.back(), home, false));
    std::erase(paths, "");
    return paths;
}

std::string value_for(std::string_view text) {
    std::string value = text.starts_with('@') ? "@" : "";
    bool after_number = false;
    for (const char letter : text) {
        const bool digit = std::string_view("0123456789abcdefABCDEF").find(letter) != std::string_view::npos;
        after_number = is_control(letter) || (after_number && digit);
        if (after_number) {
            value += fmt::format("\\x{:x}", static_cast<u8>(letter));
        } else {
            value += letter == '"' || letter == '\\' ? std::string{'\\', letter} : std::string{letter};
        }
    }
    const bool plain = value.find_first_of(",;=#\\") == std::string::npos && trimmed(value) == value &&
                       without_quotes(value) == value;
    return plain ? value : '"' + value + '"';
}

std::string value_for_list(std::span<const std::string> texts) {
    std::string value;
    for (const std::string& text : texts) {
        value += (value.empty() ? "" : ", ") + value_for(text);
    }
    return value;
}

}  // namespace dotwire::ini
