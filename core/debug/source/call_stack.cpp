#include "core/debug/source/call_stack.h"

#include <algorithm>

#include "core/debug/command_error.h"
#include "core/debug/memory.h"
#include "core/debug/trail.h"
#include "core/machine/board.h"

namespace dotwire::debug {

Object StackFrame::object_of(const Variable& variable) const {
    if (variable.address) {
        return {variable.type, variable.address};
    }
    if (variable.stack_offset) {
        if (!entry_sp) {
            throw CommandError("{} is on the stack, in a call from before the debugger came", variable.name);
        }
        return {variable.type, Location{*entry_sp} + *variable.stack_offset};
    }
    if (variable.registers.empty() || !variable.type->is_scalar()) {
        throw CommandError("{} has been given no place by the compiler", variable.name);
    }
    if (!innermost) {
        throw CommandError("{} was in a register, which has been used since", variable.name);
    }
    return {variable.type, std::nullopt, variable.registers};
}

std::vector<StackFrame> call_stack(Board& board, const Trail& trail, const DebugInfo& info) {
    std::vector<StackFrame> stack;
    const auto add = [&](Location at) {
        stack.push_back({at, info.function_at(at), info.line_at(at), std::nullopt, stack.empty()});
    };
    add(locate(board, board.cpu.registers.pc));
    std::for_each(trail.frames().rbegin(), trail.frames().rend(), [&](const auto& call) {
        stack.back().entry_sp = call.sp;
        add(call.from);
    });
    return stack;
}

}  // namespace dotwire::debug
