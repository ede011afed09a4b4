#include "core/machine/jit/flag_liveness.h"

namespace dotwire::jit {
namespace {

bool may_leave_at(const Instruction& in, const CodePage& page, const ModelTraits& model) {
    if (in.source == Place::AtConstant) {
        return read_may_end_run(in.value);
    }
    if (in.target == Place::AtConstant) {
        return route_to(in.value, page, model) != Route::Fixed;
    }
    return is_memory(in.source) || in.may_write_memory() || in.op == Op::Pop ||
           in.op == Op::EnableInterrupts || in.ends_block();
}

}  // namespace

void drop_dead_flags(Block& block, const CodePage& page, const ModelTraits& model) {
    u8 live = flags::all;
    for (std::size_t index = block.instructions.size(); index-- > 0;) {
        Instruction& in = block.instructions[index];
        in.flags_needed = live & in.flags_written;
        live = may_leave_at(in, page, model) ? flags::all : (live & ~in.flags_written) | in.flags_read;
    }
}

}  // namespace dotwire::jit
