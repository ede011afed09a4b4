// The ends of blocks: chaining, calls and returns, loops, and the interrupt switch.

#include <algorithm>
#include <bit>

#include "core/machine/jit/x64/translator.h"

namespace dotwire::jit {
namespace {

// A shorter loop is over sooner than it could be set up in bulk.
constexpr int fewest_bulk_rounds = 8;

}  // namespace

void Translator::emit_branch(const Instruction& in, u8 flags_in_host) {
    When taken = When::Always;
    if (in.condition) {
        const bool on_zero = in.flags_read == flags::zero;
        When set = on_zero ? When::Zero : When::Carry;
        if ((flags_in_host & in.flags_read) == 0) {
            test(on_zero ? r8b : r9b, on_zero ? r8b : r9b);
            set = When::NotZero;
        }
        taken = *in.condition == Condition::Zero || *in.condition == Condition::Carry ? set : opposite(set);
    }

    if (in.op == Op::Jump) {
        emit_jump(in, taken);
    } else {
        const OpenJump not_taken = jump_unless(taken);
        emit_transfer(in);
        land(not_taken);
    }
    if (in.condition) {
        add(r13, in.cycles_saved);
        fall_through(in.next());
    }
}

void Translator::emit_transfer(const Instruction& in) {
    if (in.op == Op::Call) {
        push_word(in);
        go_to(in.value);
    } else if (in.op == Op::Halt) {
        mov(edi, in.next());
        leave_with(Effect::Halt);
    } else if (in.op == Op::JumpToHl) {
        mov(edi, edx);
        go_to_edi();
    } else if (in.op == Op::Return) {
        pop_word(in, edi);
        go_to_edi();
    } else {
        pop_word(in, edi);
        test_pending_interrupts();
        const OpenJump pending = jump(When::NotZero);
        mov(byte[in_board(&board_.cpu.ime)], 1);
        go_to_edi();
        land(pending);
        leave_with(Effect::ReturnedFromInterrupt);
    }
}

void Translator::emit_jump(const Instruction& in, When taken) {
    if (block_->counted) {
        jump(taken, loop_start_);
        return;
    }
    if (in.value > in.address || !options_.shortens_loops()) {
        go_to(in.value, taken);
        return;
    }
    const OpenJump not_taken = jump_unless(taken);
    if (const std::optional<WaitLoop>& wait = block_->wait) {
        const bool polls = wait->polled != Place::None;
        load_address(polls ? wait->polled : Place::AtConstant, polls ? wait->address : io::high_ram);
        mov(r11d, std::bit_cast<u32>(Round{static_cast<u16>(block_->cycles), wait->cycles_from_read}));
        call_routine(routines_.skip_wait);
        jump(When::Always, loop_start_);
    } else {
        sub(word[in_table(&table_.probe(in.value).rounds_left)], 1);
        go_to(in.value, When::NoCarry);
        mov(edi, in.value);
        leave(Exit::Probe);
    }
    land(not_taken);
}

void Translator::begin_counted_loop(const Block& block) {
    OpenJump few_rounds = 0;
    if (!block.counted->counts_in_pair) {
        movzx(esi, host(block.counted->counter));
        dec(esi);
        cmp(esi, fewest_bulk_rounds - 1);
        few_rounds = jump(When::Carry);
    }
    mov(edi, block.number);
    call_routine(routines_.counted_loop);
    land(few_rounds);
}

// Within one page of ROM the target is sure to be the same bank's, and needs no check.
void Translator::go_to(u16 address, When when) {
    const CodePage& page = unit_->page;
    if (options_.chains_blocks() && page.is_rom() && page.holds(address)) {
        const auto in_unit = std::ranges::find(unit_->blocks, address, &Block::address);
        if (in_unit != unit_->blocks.end()) {
            edges_.push_back({jump(when), &*in_unit});
            return;
        }
        if (const CompiledBlock* compiled = table_.find(page, address)) {
            jump(when, compiled->body);
            return;
        }
    }
    const OpenJump not_taken = jump_unless(when);
    mov(edi, address);
    go_to_edi();
    land(not_taken);
}

void Translator::fall_through(u16 address) {
    falls_into_next_ = block_ != &unit_->blocks.back() && (block_ + 1)->address() == address;
    if (!falls_into_next_) {
        go_to(address);
    }
}

// Each place has an indirect jump of its own, which the host learns to predict.
void Translator::go_to_edi() {
    if (!options_.chains_blocks()) {
        leave(Exit::Plain);
        return;
    }
    mov(esi, dword[in_table(table_.entries.data()) + rdi * sizeof(u32)]);
    add(rsi, r14);
    jmp(rsi);
}

// EI acts one instruction late. That shows only if an interrupt is pending or the run ends in
// between, and those cases are left to the driver.
void Translator::emit_interrupt_switch(const Instruction& in) {
    const bool enables = in.op == Op::EnableInterrupts;
    if (enables) {
        test_pending_interrupts();
        const OpenJump pending = jump(When::NotZero);
        cmp(r13, in.cycles - cycles_to_end_);
        add_detour(Detour::Kind::Interpret, in, pending, jump(When::NotGreater));
    }
    mov(byte[in_board(&board_.cpu.ime)], enables ? 1 : 0);
}

void Translator::test_pending_interrupts() {
    const auto [requested, enabled] = board_.interrupts.registers();
    movzx(esi, byte[in_board(requested)]);
    test(byte[in_board(enabled)], sil);
}

void Translator::leave_with(Effect effect) {
    mov(rsi, reinterpret_cast<std::uintptr_t>(&runtime_.effect));
    mov(byte[rsi], static_cast<u8>(effect));
    leave(Exit::Plain);
}

}  // namespace dotwire::jit
