#include "cli/progress.h"

#include <fmt/core.h>

#include <cstdio>

#include "core/platform/terminal.h"

namespace dotwire::cli {
namespace {

constexpr std::chrono::milliseconds first_delay{500};
constexpr std::chrono::milliseconds redraw_interval{200};

// A line that wraps cannot be written over.
std::size_t usable_columns() {
    constexpr std::size_t usual_columns = 80;
    return columns_of(stderr).value_or(usual_columns) - 1;
}

std::string time_text(i64 seconds) {
    return seconds < 3600 ? fmt::format("{}:{:02}", seconds / 60, seconds % 60)
                          : fmt::format("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
}

}  // namespace

Progress::Progress() : on_terminal_(is_terminal(stderr)), next_draw_(start_ + first_delay) {}

void Progress::show(i64 done, i64 total, std::string_view unit) {
    if (!on_terminal_ || Clock::now() < next_draw_) {
        return;
    }
    next_draw_ = Clock::now() + redraw_interval;
    if (done <= 0 || done > total) {
        draw(fmt::format("{} {}", done, unit));
        return;
    }
    const double part = static_cast<double>(done) / static_cast<double>(total);
    const double seconds = std::chrono::duration<double>(Clock::now() - start_).count();
    draw(fmt::format("{} of {} {} ({}%), {} left", done, total, unit, static_cast<int>(100 * part),
                     time_text(static_cast<i64>(seconds / part - seconds) + 1)));
}

void Progress::wipe() {
    if (width_ != 0 && is_in_foreground(stderr)) {
        std::fputs(("\r" + std::string(width_, ' ') + "\r").c_str(), stderr);
    }
    width_ = 0;
}

void Progress::draw(std::string text) {
    // A job in the background would write over whatever the user is doing.
    if (is_in_foreground(stderr)) {
        width_ = std::min(std::max(width_, text.size()), usable_columns());
        text.resize(width_, ' ');
        std::fputs(("\r" + text).c_str(), stderr);
    }
}

}  // namespace dotwire::cli
