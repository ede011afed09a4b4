#pragma once

#include <functional>
#include <map>
#include <optional>

#include "core/text/text_lines.h"

namespace dotwire {

// Lines of "name=value" under "[section]" headings. A key is "section/name" in lower case, and a value is
// all that follows the =, for ini_value.h to interpret. A change leaves every other line as it was written.
class IniFile {
public:
    IniFile() = default;
    explicit IniFile(std::span<const u8> bytes);

    // Of the last line with this key.
    std::optional<std::string_view> find(std::string_view key) const;
    std::vector<std::string> keys() const;
    bool has_values() const { return !values_.empty(); }
    // False if it had zero bytes, as a crash may leave.
    bool is_text() const { return is_text_; }

    // `rule` finds the old value's comment, which stays.
    void set(std::string_view key, std::string_view value, Comments rule);
    void remove(std::string_view key);
    void remove_section(std::string_view section);

    using Judge = std::function<bool(std::string_view key, std::string_view value)>;
    // Names the lines that are neither heading, value nor comment, and the values that `makes_sense` refuses.
    void find_bad_lines(BadLines& bad_lines, const Judge& makes_sense) const;

    // As UTF-8.
    const std::string& text() const { return text_; }

private:
    void adopt(std::string text);
    void remove_if(const std::function<bool(const std::string& key)>& unwanted);

    std::string text_;
    bool is_text_ = true;
    std::map<std::string, std::string, std::less<>> values_;
};

}  // namespace dotwire
