#include "core/debug/console_view.h"

#include "core/debug/crash.h"
#include "core/debug/memory.h"
#include "core/machine/board_access.h"

namespace dotwire::debug {

std::string ConsoleView::crash() const {
    return crash_of(board_of(console_));
}

u8 ConsoleView::read(Location location) const {
    return read_memory(board_of(console_), location);
}

i64 ConsoleView::number(const Expression& expression) const {
    return expression.number(board_of(console_));
}

Location ConsoleView::location(const Expression& expression) const {
    return expression.location(board_of(console_));
}

}  // namespace dotwire::debug
