#include "core/debug/trace/trace_diff.h"

#include <fmt/core.h>

#include <array>
#include <cstring>
#include <fstream>

#include "core/debug/words.h"
#include "core/text/message.h"

namespace dotwire::debug {
namespace {

constexpr std::size_t longest_trace_line = 4096;
constexpr std::size_t lines_between_reports = 1024;

constexpr MessageText unreadable = translatable("core", "%1 cannot be read: %2.");
constexpr MessageText not_a_trace =
    translatable("core", "%1 is not a trace: line %2 is not UTF-8 text of at most %3 characters.");

class TraceReader {
public:
    explicit TraceReader(const std::filesystem::path& file) : file_(file), stream_(file, std::ios::binary) {
        if (!stream_) {
            throw Error(unreadable, file, std::strerror(errno));
        }
    }

    // Moves to the next line that is not blank. At the end, the line is empty.
    void advance() {
        for (line_ = {}; line_.empty() && !stream_.eof();) {
            stream_.getline(buffer_.data(), std::ssize(buffer_));
            if (stream_.bad()) {
                throw Error(unreadable, file_, std::strerror(errno));
            }
            ++number_;
            bytes_read_ += static_cast<std::size_t>(stream_.gcount());
            line_ = {buffer_.data(), static_cast<std::size_t>(stream_.gcount() - (stream_.good() ? 1 : 0))};
            if ((stream_.fail() && !stream_.eof()) || line_.find('\0') != std::string_view::npos) {
                throw Error(not_a_trace, file_, number_, longest_trace_line);
            }
            line_.remove_prefix(line_.starts_with("\xEF\xBB\xBF") ? 3 : 0);
            line_.remove_suffix(line_.ends_with('\r') ? 1 : 0);
            line_ = trimmed(line_);
        }
    }

    std::string_view line() const { return line_; }
    std::size_t number() const { return number_; }
    std::size_t bytes_read() const { return bytes_read_; }
    std::string shown(char mark) const { return shown_line(mark, number_, line_); }

    static std::string shown_line(char mark, std::size_t number, std::string_view line) {
        return line.empty() ? fmt::format("{} {:>10}  (the file ends)", mark, "")
                            : fmt::format("{} {:>10}  {}", mark, number, printable(line));
    }

private:
    const std::filesystem::path& file_;
    std::ifstream stream_;
    std::array<char, longest_trace_line + 1> buffer_{};
    std::string_view line_;
    std::size_t number_ = 0;
    std::size_t bytes_read_ = 0;
};

// Such as "F:B0 against F:80". Empty if the lines mean the same.
std::string differences(std::string_view first, std::string_view second) {
    std::string text;
    while (first != second) {
        const std::string_view one = take_word(first);
        const std::string_view other = take_word(second);
        if (lower_case(one) != lower_case(other)) {
            text += fmt::format("{}{} against {}", text.empty() ? "" : ", ", one.empty() ? "nothing" : one,
                                other.empty() ? "nothing" : other);
        }
    }
    return text;
}

}  // namespace

TraceComparison compare_traces(const std::filesystem::path& first, const std::filesystem::path& second,
                               std::size_t context_lines,
                               const std::function<void(std::size_t)>& on_progress) {
    TraceReader one(first);
    TraceReader other(second);
    std::vector<std::pair<std::size_t, std::string>> recent(context_lines + 1);
    std::size_t count = 0;
    for (one.advance(), other.advance(); differences(one.line(), other.line()).empty(); ++count) {
        if (one.line().empty()) {
            return {true, {fmt::format("The traces are the same: {} lines", count)}};
        }
        if (count % lines_between_reports == 0) {
            on_progress(one.bytes_read());
        }
        recent[count % recent.size()].first = one.number();
        recent[count % recent.size()].second = one.line();
        one.advance();
        other.advance();
    }

    const bool ended = one.line().empty() || other.line().empty();
    std::vector<std::string> report{
        printable(fmt::format("First difference at line {}: {}", (one.line().empty() ? other : one).number(),
                              ended ? (one.line().empty() ? first : second).string() + " has ended"
                                    : differences(one.line(), other.line()))),
        "< " + printable(first.string()), "> " + printable(second.string())};
    for (std::size_t index = count - std::min(count, context_lines); index < count; ++index) {
        const auto& [number, line] = recent[index % recent.size()];
        report.push_back(TraceReader::shown_line(' ', number, line));
    }
    for (const auto& [mark, reader] : {std::pair{'<', &one}, {'>', &other}}) {
        report.push_back(reader->shown(mark));
        for (std::size_t index = 0; index < context_lines && !reader->line().empty(); ++index) {
            reader->advance();
            report.push_back(reader->shown(mark));
        }
    }
    return {false, report};
}

}  // namespace dotwire::debug
