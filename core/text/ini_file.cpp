#include "core/text/ini_file.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/text/bytes.h"
#include "core/text/plain_text.h"

namespace dotwire {
namespace {

constexpr MessageText not_a_setting = translatable(
    "core", "%1, line %2: \"%3\" is not a setting, and is ignored. A line reads like \"scale=3\".");
constexpr MessageText senseless_value =
    translatable("core", "%1, line %2: \"%3\" has a value that makes no sense, so the default is used.");

class IniLines {
public:
    enum class Kind : u8 { Comment, Heading, Value, Bad };

    explicit IniLines(std::string_view text) : lines_(bytes_of(text)) {}

    bool next() {
        if (!lines_.next()) {
            return false;
        }
        const std::string_view content = lines_.content();
        const std::size_t equals = content.find('=');
        kind_ = content.empty() ? Kind::Comment : Kind::Bad;
        // A heading that lacks a bracket still counts, or it would cost every line under it.
        if (content.starts_with('[') || (content.ends_with(']') && equals == std::string_view::npos)) {
            constexpr std::size_t longest_section = 64;
            const std::string_view name =
                content.substr(0, content.find(']')).substr(content[0] == '[' ? 1 : 0);
            section_ = lower_case(trimmed(name).substr(0, longest_section));
            kind_ = content.starts_with('[') && content.ends_with(']') ? Kind::Heading : Kind::Bad;
        } else if (equals != std::string_view::npos && equals != 0) {
            const std::string name = lower_case(trimmed(content.substr(0, equals)));
            key_ = section_.empty() || section_ == "general" ? name : section_ + '/' + name;
            kind_ = Kind::Value;
        }
        return true;
    }

    const TextLines& line() const { return lines_; }
    Kind kind() const { return kind_; }
    const std::string& section() const { return section_; }
    // These are for a line with a value. Its start runs up to and including the =.
    const std::string& key() const { return key_; }
    std::string_view start() const { return written().substr(0, written().find('=') + 1); }
    std::string_view value() const { return written().substr(start().size()); }

private:
    std::string_view written() const { return lines_.as_written(); }

    TextLines lines_;
    Kind kind_ = Kind::Comment;
    std::string section_;
    std::string key_;
};

using enum IniLines::Kind;

std::string with_value(const IniLines& lines, std::string_view value, Comments rule) {
    const std::string_view comment = lines.value().substr(comment_start(lines.value(), rule));
    if (comment.empty()) {
        return fmt::format("{}{}\n", lines.start(), value);
    }
    // Behind a list, a comma would start another item.
    return comment.find(',') != std::string_view::npos
               ? fmt::format("{}\n{}{}\n", comment, lines.start(), value)
               : fmt::format("{}{} {}\n", lines.start(), value, comment);
}

}  // namespace

IniFile::IniFile(std::span<const u8> bytes) {
    std::string text;
    for (TextLines lines(bytes); lines.next();) {
        text += lines.as_written() + '\n';
    }
    is_text_ = text.find('\0') == std::string::npos;
    // A zero byte near its start would make the text look like UTF-16.
    std::ranges::replace(text, '\0', '?');
    adopt(std::move(text));
}

void IniFile::adopt(std::string text) {
    text_ = std::move(text);
    values_.clear();
    for (IniLines lines(text_); lines.next();) {
        if (lines.kind() == Value) {
            values_[lines.key()] = lines.value();
        }
    }
}

std::optional<std::string_view> IniFile::find(std::string_view key) const {
    const auto found = values_.find(key);
    return found != values_.end() ? std::optional<std::string_view>(found->second) : std::nullopt;
}

std::vector<std::string> IniFile::keys() const {
    std::vector<std::string> keys;
    keys.reserve(values_.size());
    for (const auto& [key, value] : values_) {
        keys.push_back(key);
    }
    return keys;
}

void IniFile::set(std::string_view key, std::string_view value, Comments rule) {
    const std::string_view section = key.substr(0, key.find('/'));
    const std::string line = fmt::format("{}={}\n", key.substr(section.size() + 1), value);
    std::size_t last_with_key = 0;
    std::size_t last_in_section = 0;
    for (IniLines lines(text_); lines.next();) {
        if (lines.kind() == Value && lines.key() == key) {
            last_with_key = lines.line().number();
        } else if (lines.kind() != Comment && lines.section() == section) {
            last_in_section = lines.line().number();
        }
    }

    std::string text;
    for (IniLines lines(text_); lines.next();) {
        const std::size_t number = lines.line().number();
        text += number == last_with_key ? with_value(lines, value, rule) : lines.line().as_written() + '\n';
        if (last_with_key == 0 && number == last_in_section) {
            text += line;
        }
    }
    if (last_with_key == 0 && last_in_section == 0) {
        text += fmt::format("{}[{}]\n{}", text.empty() ? "" : "\n", section, line);
    }
    adopt(std::move(text));
}

void IniFile::remove(std::string_view key) {
    remove_if([key](const std::string& each) { return each == key; });
}

void IniFile::remove_section(std::string_view section) {
    remove_if(
        [start = std::string(section) + '/'](const std::string& key) { return key.starts_with(start); });
}

void IniFile::remove_if(const std::function<bool(const std::string& key)>& unwanted) {
    std::string text;
    for (IniLines lines(text_); lines.next();) {
        if (lines.kind() != Value || !unwanted(lines.key())) {
            text += lines.line().as_written() + '\n';
        }
    }
    adopt(std::move(text));
}

void IniFile::find_bad_lines(BadLines& bad_lines, const Judge& makes_sense) const {
    for (IniLines lines(text_); lines.next();) {
        if (lines.kind() == Bad || (lines.kind() == Value && !makes_sense(lines.key(), lines.value()))) {
            bad_lines.add(lines.kind() == Bad ? not_a_setting : senseless_value, lines.line().number(),
                          lines.line().text());
        }
    }
}

}  // namespace dotwire
