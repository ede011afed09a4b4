#pragma once

#include <array>

#include "cli/run_options.h"
#include "core/session/session.h"

namespace dotwire::cli {

struct RunResult {
    StopReason stopped = StopReason::TimeReached;
    // Emulated time and the host's, for this run alone.
    Time dots = 0;
    double seconds = 0;
    // What each console delivered.
    std::array<i64, Session::most_consoles> lines{};
    std::array<i64, Session::most_consoles> samples{};
    // For each console, if symbols may have given them other addresses than those of the options.
    std::vector<std::vector<Peek>> peeks{};
};

// To standard output, as JSON or as text.
void print_report(Session& session, const RunOptions& options, const RunResult& result);

}  // namespace dotwire::cli
