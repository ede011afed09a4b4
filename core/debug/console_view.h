#pragma once

#include "core/debug/expression.h"
#include "core/machine/console.h"

namespace dotwire::debug {

// What the debugger can tell of a console, for a front end that attaches none and may not see the board.
class ConsoleView {
public:
    explicit ConsoleView(Console& console) : console_(console) {}

    // Empty unless the CPU has crashed.
    std::string crash() const;
    u8 read(Location location) const;
    // These two throw CommandError.
    i64 number(const Expression& expression) const;
    Location location(const Expression& expression) const;

private:
    Console& console_;
};

}  // namespace dotwire::debug
