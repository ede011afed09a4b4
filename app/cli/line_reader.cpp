#include "cli/line_reader.h"

#include <histedit.h>

#include <cerrno>
#include <clocale>
#include <cstdio>

#include "core/debug/commands/typing.h"
#include "core/platform/shared_library.h"
#include "core/platform/terminal.h"
#include "core/text/bytes.h"
#include "core/text/plain_text.h"
#include "core/text/text_lines.h"

namespace dotwire::cli {
namespace {

constexpr int lines_of_history = 1000;
// What is read of a line. The shell refuses far shorter ones.
constexpr std::size_t longest_line = 0x10000;

// libedit and the libraries that it brings would add to the start of every command, so it is loaded
// only for a terminal.
constexpr SharedLibrary libedit{"edit", "2"};

#define LIBEDIT(function) DOTWIRE_LIBRARY_FUNCTION(libedit, function)

}  // namespace

class LineReader::Editor {
public:
    Editor(std::string prompt, Completer completer)
        : prompt_(std::move(prompt)),
          completer_(std::move(completer)),
          editor_(LIBEDIT(el_init)("dotwire-cli", stdin, stdout, stderr)),
          history_(LIBEDIT(history_init)()) {
        HistEvent event;
        LIBEDIT(history)(history_, &event, H_SETSIZE, lines_of_history);
        LIBEDIT(history)(history_, &event, H_SETUNIQUE, 1);
        const auto set = LIBEDIT(el_set);
        set(editor_, EL_CLIENTDATA, this);
        set(editor_, EL_EDITOR, "emacs");
        set(editor_, EL_SIGNAL, 1);
        set(editor_, EL_HIST, LIBEDIT(history), history_);
        set(
            editor_, EL_PROMPT, +[](EditLine* editor) { return self(editor).prompt_.data(); });
        set(
            editor_, EL_ADDFN, "complete", "Complete a command or a symbol",
            +[](EditLine* editor, int) { return self(editor).complete(); });
        set(editor_, EL_BIND, "^I", "complete", nullptr);
        set(editor_, EL_BIND, "^R", "em-inc-search-prev", nullptr);
        LIBEDIT(el_source)(editor_, nullptr);
    }

    ~Editor() {
        LIBEDIT(el_end)(editor_);
        LIBEDIT(history_end)(history_);
    }
    Editor(const Editor&) = delete;
    Editor& operator=(const Editor&) = delete;

    std::optional<std::string> next() {
        int length = 0;
        const char* typed = nullptr;
        // Ctrl+C drops the line.
        while ((typed = LIBEDIT(el_gets)(editor_, &length)) == nullptr && length < 0 && errno == EINTR) {
            std::putchar('\n');
        }
        if (typed == nullptr) {
            std::putchar('\n');
            return std::nullopt;
        }
        std::string line(typed, std::string_view(typed).ends_with('\n') ? length - 1 : length);
        if (!trimmed(line).empty()) {
            HistEvent event;
            LIBEDIT(history)(history_, &event, H_ENTER, line.c_str());
        }
        return line;
    }

private:
    static Editor& self(EditLine* editor) {
        void* data = nullptr;
        LIBEDIT(el_get)(editor, EL_CLIENTDATA, &data);
        return *static_cast<Editor*>(data);
    }

    unsigned char complete() {
        const LineInfo* info = LIBEDIT(el_line)(editor_);
        const std::string line(info->buffer, info->cursor);
        const std::vector<std::string> words = completer_(line);
        if (words.empty()) {
            return CC_ERROR;
        }
        const std::size_t typed = debug::last_word(line).size();
        if (const std::string common = debug::common_start(words); common.size() > typed) {
            LIBEDIT(el_deletestr)(editor_, static_cast<int>(typed));
            LIBEDIT(el_insertstr)(editor_, common.c_str());
            return CC_REFRESH;
        }
        std::printf("\n%s\n", debug::word_list(words).c_str());
        return CC_REDISPLAY;
    }

    std::string prompt_;
    Completer completer_;
    EditLine* editor_;
    History* history_;
};

LineReader::LineReader(std::string prompt, Completer completer)
    : prompt_(std::move(prompt)), interactive_(is_terminal(stdin) && is_terminal(stdout)) {
    if (interactive_ && LIBEDIT(el_init) != nullptr) {
        std::setlocale(LC_CTYPE, "");
        editor_ = std::make_unique<Editor>(prompt_, std::move(completer));
    }
}

LineReader::~LineReader() = default;

std::optional<std::string> LineReader::next() {
    std::fputs(interactive_ && !editor_ ? prompt_.c_str() : "", stdout);
    std::fflush(stdout);
    if (editor_) {
        return editor_->next();
    }
    std::string line;
    int letter = 0;
    while ((letter = std::getchar()) != EOF && letter != '\n') {
        if (line.size() < longest_line) {
            line += static_cast<char>(letter);
        }
    }
    if (letter == EOF && line.empty()) {
        return std::nullopt;
    }
    // This drops a byte-order mark and a carriage return.
    TextLines decoded(bytes_of(line));
    return std::string(decoded.next() ? decoded.text() : "");
}

}  // namespace dotwire::cli
