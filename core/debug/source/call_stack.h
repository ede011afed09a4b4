#pragma once

#include "core/debug/source/debug_info.h"
#include "core/debug/source/object.h"

namespace dotwire::debug {

class Trail;

// One routine that has not returned yet.
struct StackFrame {
    // The next instruction, or in an outer frame the call.
    Location location;
    // Null in code that is not C.
    const Function* function = nullptr;
    const SourceLine* line = nullptr;
    // Where its return address is. Unknown if it was called before the debugger came.
    std::optional<u16> entry_sp{};
    bool innermost = true;

    // Throws CommandError, which says why, if the variable cannot be found.
    Object object_of(const Variable& variable) const;
};

// The innermost first, numbered as in a backtrace.
std::vector<StackFrame> call_stack(Board& board, const Trail& trail, const DebugInfo& info);

}  // namespace dotwire::debug
