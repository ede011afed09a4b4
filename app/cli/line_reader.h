#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace dotwire::cli {

// Lines from standard input. At a terminal they can be edited, recalled and completed.
class LineReader {
public:
    // Gives the words that could replace the last word of a line.
    using Completer = std::function<std::vector<std::string>(std::string_view line)>;

    LineReader(std::string prompt, Completer completer);
    ~LineReader();

    bool interactive() const { return interactive_; }
    // Nothing at the end of the input.
    std::optional<std::string> next();

private:
    class Editor;

    std::string prompt_;
    bool interactive_;
    std::unique_ptr<Editor> editor_;
};

}  // namespace dotwire::cli
