#include <cstdio>
#include <memory>

#include "cli/command.h"
#include "cli/progress.h"
#include "core/debug/trace/trace_diff.h"
#include "core/text/numbers.h"
#include "devices/types.h"

namespace dotwire::cli {
namespace {

struct DiffOptions {
    std::filesystem::path first;
    std::filesystem::path second;
    std::size_t context_lines = 5;
};

debug::TraceComparison compare_with_progress(const DiffOptions& options) {
    constexpr std::size_t megabyte = 1'000'000;
    std::error_code unknown;
    const std::size_t size = std::filesystem::file_size(options.first, unknown);
    Progress progress;
    return debug::compare_traces(options.first, options.second, options.context_lines,
                                 [&](std::size_t bytes) {
                                     progress.show(static_cast<i64>(bytes / megabyte),
                                                   unknown ? 0 : static_cast<i64>(size / megabyte), "MB");
                                 });
}

void compare(const DiffOptions& options) {
    const auto [same, report] = compare_with_progress(options);
    for (const std::string& line : report) {
        std::puts(line.c_str());
    }
    if (!same) {
        std::fflush(stdout);
        throw std::runtime_error(options.first.string() + " and " + options.second.string() + " differ.");
    }
}

}  // namespace

Command trace_diff_command() {
    const auto options = std::make_shared<DiffOptions>();
    const auto take_context = [options](const std::string& text) {
        const std::optional<u16> lines = parse_number<u16>(text);
        if (!lines) {
            throw UsageError("\"" + text + "\" is not a number from 0 to 65535");
        }
        options->context_lines = *lines;
    };
    return {"trace-diff",
            "Show the first difference between two traces",
            {file_parameter("A", "A trace, as run --trace writes it", options->first),
             file_parameter("B", "The trace to compare it with", options->second),
             {"--context", "N", "How many lines to show before and after. Default: 5", take_context}},
            [options] { compare(*options); }};
}

}  // namespace dotwire::cli
