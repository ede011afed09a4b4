#include "core/machine/jit/x64/branch_emitter.h"

#include <algorithm>
#include <bit>

namespace dotwire::jit {

using namespace Xbyak::util;

namespace {

// A shorter loop is over sooner than it could be set up in bulk.
constexpr int fewest_bulk_rounds = 8;

}  // namespace

BranchEmitter::BranchEmitter(GuestAssembler& as, Routines& routines, MemoryEmitter& memory, Cursor& at,
                             const JitOptions& options)
    : as_(as), routines_(routines), memory_(memory), at_(at), options_(options) {
    edges_.reserve(Unit::most_blocks * 2);
}

void BranchEmitter::begin_unit() {
    edges_.clear();
    falls_into_next_ = false;
}

void BranchEmitter::aim_edges() {
    for (const Edge& edge : edges_) {
        as_.aim(edge.from, edge.to->body);
    }
}

void BranchEmitter::emit_branch(const Instruction& in, u8 flags_in_host) {
    When taken = When::Always;
    if (in.condition) {
        const bool on_zero = in.flags_read == flags::zero;
        When set = on_zero ? When::Zero : When::Carry;
        if ((flags_in_host & in.flags_read) == 0) {
            as_.test(on_zero ? r8b : r9b, on_zero ? r8b : r9b);
            set = When::NotZero;
        }
        taken = *in.condition == Condition::Zero || *in.condition == Condition::Carry ? set : opposite(set);
    }

    if (in.op == Op::Jump) {
        emit_jump(in, taken);
    } else {
        const OpenJump not_taken = as_.jump_unless(taken);
        emit_transfer(in);
        as_.land(not_taken);
    }
    if (in.condition) {
        as_.add(r13, in.cycles_saved);
        fall_through(in.next());
    }
}

void BranchEmitter::emit_transfer(const Instruction& in) {
    if (in.op == Op::Call) {
        memory_.push_word(in);
        go_to(in.value);
    } else if (in.op == Op::Halt) {
        as_.mov(edi, in.next());
        routines_.leave_with(Effect::Halt);
    } else if (in.op == Op::JumpToHl) {
        as_.mov(edi, edx);
        go_to_edi();
    } else if (in.op == Op::Return) {
        memory_.pop_word(in, edi);
        go_to_edi();
    } else {
        memory_.pop_word(in, edi);
        test_pending_interrupts();
        const OpenJump pending = as_.jump(When::NotZero);
        as_.mov(byte[as_.in_board(&as_.board().cpu.ime)], 1);
        go_to_edi();
        as_.land(pending);
        routines_.leave_with(Effect::ReturnedFromInterrupt);
    }
}

void BranchEmitter::emit_jump(const Instruction& in, When taken) {
    if (at_.block->counted) {
        as_.jump(taken, at_.loop_start);
        return;
    }
    if (in.value > in.address || !options_.shortens_loops()) {
        go_to(in.value, taken);
        return;
    }
    const OpenJump not_taken = as_.jump_unless(taken);
    if (const std::optional<WaitLoop>& wait = at_.block->wait) {
        const bool polls = wait->polled != Place::None;
        memory_.load_address(polls ? wait->polled : Place::AtConstant, polls ? wait->address : io::high_ram);
        as_.mov(r11d, std::bit_cast<u32>(Round{static_cast<u16>(at_.block->cycles), wait->cycles_from_read}));
        as_.call_routine(routines_.offsets().skip_wait);
        as_.jump(When::Always, at_.loop_start);
    } else {
        as_.sub(word[as_.in_runtime(&as_.runtime().probe(in.value).rounds_left)], 1);
        go_to(in.value, When::NoCarry);
        as_.mov(edi, in.value);
        routines_.leave(Exit::Probe);
    }
    as_.land(not_taken);
}

void BranchEmitter::begin_counted_loop(const Block& block) {
    OpenJump few_rounds = 0;
    if (!block.counted->counts_in_pair) {
        as_.movzx(esi, host(block.counted->counter));
        as_.dec(esi);
        as_.cmp(esi, fewest_bulk_rounds - 1);
        few_rounds = as_.jump(When::Carry);
    }
    as_.mov(edi, block.number);
    as_.call_routine(routines_.offsets().counted_loop);
    as_.land(few_rounds);
}

// Within one page of ROM the target is sure to be the same bank's, and needs no check.
void BranchEmitter::go_to(u16 address, When when) {
    const CodePage& page = at_.unit->page;
    if (options_.chains_blocks() && page.is_rom() && page.holds(address)) {
        const auto in_unit = std::ranges::find(at_.unit->blocks, address, &Block::address);
        if (in_unit != at_.unit->blocks.end()) {
            edges_.push_back({as_.jump(when), &*in_unit});
            return;
        }
        if (const CompiledBlock* compiled = as_.table.find(page, address)) {
            as_.jump(when, compiled->body);
            return;
        }
    }
    const OpenJump not_taken = as_.jump_unless(when);
    as_.mov(edi, address);
    go_to_edi();
    as_.land(not_taken);
}

void BranchEmitter::fall_through(u16 address) {
    falls_into_next_ = at_.block != &at_.unit->blocks.back() && (at_.block + 1)->address() == address;
    if (!falls_into_next_) {
        go_to(address);
    }
}

// Each place has an indirect jump of its own, which the host learns to predict.
void BranchEmitter::go_to_edi() {
    if (!options_.chains_blocks()) {
        routines_.leave(Exit::Plain);
        return;
    }
    as_.mov(esi, dword[as_.in_table(as_.table.index().entries.data()) + rdi * sizeof(u32)]);
    as_.jump_into_cache();
}

// EI acts one instruction late. That shows only if an interrupt is pending or the run ends in
// between, and those cases are left to the driver.
void BranchEmitter::emit_interrupt_switch(const Instruction& in) {
    const bool enables = in.op == Op::EnableInterrupts;
    if (enables) {
        test_pending_interrupts();
        const OpenJump pending = as_.jump(When::NotZero);
        as_.cmp(r13, in.cycles - at_.cycles_to_end);
        memory_.interpret_from(in, pending, as_.jump(When::NotGreater));
    }
    as_.mov(byte[as_.in_board(&as_.board().cpu.ime)], enables ? 1 : 0);
}

void BranchEmitter::test_pending_interrupts() {
    const auto [requested, enabled] = as_.board().interrupts.registers();
    as_.movzx(esi, byte[as_.in_board(requested)]);
    as_.test(byte[as_.in_board(enabled)], sil);
}

}  // namespace dotwire::jit
