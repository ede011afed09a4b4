#include "core/text/text_lines.h"

#include <algorithm>
#include <array>

#include "core/text/counted.h"
#include "core/text/plain_text.h"

namespace dotwire {
namespace {

constexpr char32_t byte_order_mark = 0xFEFF;
constexpr std::string_view mark_in_utf8 = "\uFEFF";

bool is_blank(char letter) {
    return letter == ' ' || letter == '\t';
}

bool is_ascii_text(char32_t unit) {
    return (unit >= ' ' && unit <= '~') || unit == '\t' || unit == '\n' || unit == '\r';
}

std::size_t next_quote(std::string_view line, std::size_t index) {
    while (index < line.size() && line[index] != '"') {
        index += line[index] == '\\' ? 2 : 1;
    }
    return index;
}

bool starts_comment(std::string_view line, std::size_t index, Comments rule) {
    const bool blank_before = index > 0 && is_blank(line[index - 1]);
    const bool blank_after = index + 1 == line.size() || is_blank(line[index + 1]);
    switch (rule) {
    case Comments::AfterNames: return line[index] == ';' || index == 0 || blank_before;
    case Comments::AfterFreeText:
        return line[index] == ';' ? blank_before || blank_after : blank_before && blank_after;
    default: return true;
    }
}

}  // namespace

std::size_t comment_start(std::string_view line, Comments rule) {
    for (std::size_t index = 0; index < line.size(); ++index) {
        if (line.substr(index, 2) == "\\\"" || line.substr(index, 2) == "\\\\") {
            ++index;
        } else if (line[index] == '"') {
            const std::size_t closing = next_quote(line, index + 1);
            index = closing < line.size() ? closing : index;
        } else if ((line[index] == '#' || line[index] == ';') && starts_comment(line, index, rule)) {
            return index;
        }
    }
    return line.size();
}

char32_t TextLines::Encoding::unit(std::span<const u8> bytes) const {
    char32_t value = 0;
    for (std::size_t index = 0; index < width; ++index) {
        value = value << 8 | bytes[big_endian ? index : width - 1 - index];
    }
    return value;
}

// With no mark, the encoding is the one in which most of the file's start is ASCII.
TextLines::Encoding TextLines::encoding_of(std::span<const u8> bytes) {
    constexpr std::array<Encoding, 4> wide{{{4, false}, {4, true}, {2, false}, {2, true}}};
    constexpr Encoding narrow{1, false};
    bytes = bytes.first(std::min<std::size_t>(bytes.size(), 4096));
    for (const Encoding& encoding : wide) {
        if (bytes.size() >= encoding.width && encoding.unit(bytes) == byte_order_mark) {
            return encoding;
        }
    }
    const auto ascii_bytes = [&](const Encoding& encoding) {
        std::size_t count = 0;
        for (auto rest = bytes; rest.size() >= encoding.width; rest = rest.subspan(encoding.width)) {
            count += is_ascii_text(encoding.unit(rest)) ? encoding.width : 0;
        }
        return count;
    };
    const Encoding best = std::ranges::max(wide, {}, ascii_bytes);
    // Kana in UTF-16 are pairs of ASCII bytes, so the first character counts by itself.
    const bool starts_well = bytes.size() >= best.width && is_ascii_text(best.unit(bytes));
    return starts_well || ascii_bytes(best) > ascii_bytes(narrow) ? best : narrow;
}

TextLines::TextLines(std::span<const u8> bytes, Comments rule)
    : rest_(bytes), encoding_(encoding_of(bytes)), rule_(rule) {}

bool TextLines::take(char32_t unit) {
    const bool found = rest_.size() >= encoding_.width && encoding_.unit(rest_) == unit;
    rest_ = rest_.subspan(found ? encoding_.width : 0);
    return found;
}

bool TextLines::next() {
    if (rest_.size() < encoding_.width) {
        return false;
    }
    ++number_;
    line_.clear();
    bool ascii = true;
    char32_t high_surrogate = 0;
    while (rest_.size() >= encoding_.width && !take('\n')) {
        if (take('\r')) {
            take('\n');
            break;
        }
        const char32_t unit = encoding_.unit(rest_);
        rest_ = rest_.subspan(encoding_.width);
        ascii = ascii && unit < 0x80;
        if (encoding_.width == 1) {
            line_ += static_cast<char>(unit);
        } else if ((unit & ~0x3FFU) == 0xD800) {
            high_surrogate = unit & 0x3FF;
        } else if ((unit & ~0x3FFU) == 0xDC00) {
            append_utf8(line_, 0x10000 + (high_surrogate << 10 | (unit & 0x3FF)));
        } else {
            append_utf8(line_, std::min<char32_t>(unit, 0x10FFFF));
        }
    }
    if (line_.starts_with(mark_in_utf8)) {
        line_.erase(0, mark_in_utf8.size());
    }
    respaced_.clear();
    if (!ascii) {
        respaced_ = with_plain_spaces(line_);
    }
    return true;
}

std::string_view TextLines::text() const {
    return trimmed(respaced_.empty() ? line_ : respaced_);
}

std::string_view TextLines::content() const {
    const std::string_view line = text();
    return trimmed(line.substr(0, comment_start(line, rule_)));
}

void BadLines::add(MessageText complaint, std::size_t number, std::string_view text, std::string_view cause) {
    constexpr std::size_t quoted_length = 60;
    if (++count_ <= most_named_) {
        named_.emplace_back(complaint, file_, number, text.substr(0, quoted_length), cause);
    }
}

void BadLines::add_to(Notes& notes) const {
    notes.insert(notes.end(), named_.begin(), named_.end());
    if (count_ > named_.size()) {
        notes.emplace_back(translatable_count("core", "%1 has %n more such lines."), file_,
                           count_ - named_.size());
    }
}

}  // namespace dotwire
