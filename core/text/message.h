#pragma once

#include <concepts>
#include <filesystem>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace dotwire {

// An English sentence in which %1, %2... stand for arguments, as in Qt.
struct MessageText {
    const char* context;
    const char* source;
};

// Marks a sentence for `lupdate -tr-function-alias QT_TRANSLATE_NOOP+=translatable`.
constexpr MessageText translatable(const char* context, const char* source) {
    return {context, source};
}

// Something to tell the user, kept in parts so that a front end can translate it.
class Message {
public:
    template <typename... Arguments>
    explicit Message(MessageText text, const Arguments&... arguments)
        : text_(text), arguments_{argument(arguments)...} {}

    MessageText text() const { return text_; }
    // UTF-8 with no control characters.
    const std::vector<std::string>& arguments() const { return arguments_; }

    std::string english() const { return fill(text_.source); }
    // Puts the arguments into a translation of the text.
    std::string fill(std::string_view pattern) const;

private:
    static std::string argument(std::string_view text);
    static std::string argument(const std::same_as<std::filesystem::path> auto& path) {
        return argument(path.string());
    }
    static std::string argument(std::integral auto number) { return std::to_string(number); }

    MessageText text_;
    std::vector<std::string> arguments_;
};

// What went otherwise than the user may expect, in work that succeeded.
using Notes = std::vector<Message>;

// Work that failed and changed nothing. The message names the file and the cause.
class Error : public std::runtime_error {
public:
    explicit Error(Message message) : std::runtime_error(message.english()), message_(std::move(message)) {}
    template <typename... Arguments>
    explicit Error(MessageText text, const Arguments&... arguments) : Error(Message(text, arguments...)) {}

    const Message& message() const { return message_; }

private:
    Message message_;
};

}  // namespace dotwire
