#pragma once

#include <span>
#include <string>
#include <string_view>

#include "core/text/message.h"
#include "devices/types.h"

namespace dotwire {

// A comment runs from a # or ; outside double quotes to the end of the line. Formats differ in how much
// room they must leave for those signs in their own words.
enum class Comments : u8 {
    Anywhere,
    // A name may hold a #, so that sign needs a blank before it.
    AfterNames,
    // Paths and colours hold either sign, so ; needs a blank on one side and # on both.
    AfterFreeText,
};

// The line's size if it has no comment.
std::size_t comment_start(std::string_view line, Comments rule);

// Reads a file that a person may have edited, however the editor saved it: as UTF-8, UTF-16 or UTF-32, with
// or without a byte order mark, with any line ending. It holds one line at a time, and not the bytes.
class TextLines {
public:
    explicit TextLines(std::span<const u8> bytes, Comments rule = Comments::Anywhere);

    // Moves to the next line, which may be blank.
    bool next();

    // From 1.
    std::size_t number() const { return number_; }
    // For writing the line back: as UTF-8, with no ending.
    const std::string& as_written() const { return line_; }
    // Trimmed, and with plain spaces for those of other widths.
    std::string_view text() const;
    // The same without its comment.
    std::string_view content() const;

private:
    struct Encoding {
        std::size_t width;
        bool big_endian;

        char32_t unit(std::span<const u8> bytes) const;
    };

    static Encoding encoding_of(std::span<const u8> bytes);
    bool take(char32_t unit);

    std::span<const u8> rest_;
    Encoding encoding_;
    Comments rule_;
    std::size_t number_ = 0;
    std::string line_;
    // Empty unless the line has odd spaces.
    std::string respaced_;
};

// Names the first few bad lines of a file, and counts the others.
class BadLines {
public:
    explicit BadLines(std::filesystem::path file, std::size_t most_named = 10)
        : file_(std::move(file)), most_named_(most_named) {}

    // In `complaint`, %1 is the file, %2 the line's number, %3 the start of `text`, and %4 the cause.
    void add(MessageText complaint, std::size_t number, std::string_view text, std::string_view cause = {});
    void add_to(Notes& notes) const;

private:
    std::filesystem::path file_;
    std::size_t most_named_;
    Notes named_;
    std::size_t count_ = 0;
};

}  // namespace dotwire
