#include "core/platform/terminal.h"

#include <sys/ioctl.h>
#include <unistd.h>

namespace dotwire {

bool is_terminal(std::FILE* stream) {
    return ::isatty(::fileno(stream)) != 0;
}

bool is_in_foreground(std::FILE* terminal) {
    const pid_t group = ::tcgetpgrp(::fileno(terminal));
    return group <= 0 || group == ::getpgrp();
}

std::optional<std::size_t> columns_of(std::FILE* terminal) {
    winsize size{};
    if (::ioctl(::fileno(terminal), TIOCGWINSZ, &size) != 0 || size.ws_col == 0) {
        return std::nullopt;
    }
    return size.ws_col;
}

}  // namespace dotwire
