#include "core/machine/jit/x64/routines.h"

#include <bit>

namespace dotwire::jit {

using namespace Xbyak::util;

namespace {

template <class Function>
const void* address_of(Function* function) {
    return reinterpret_cast<const void*>(function);
}

}  // namespace

Backend::Preamble Routines::preamble() {
    emit_exits();
    const u32 enter = emit_enter();
    emit_find_in_bank();
    emit_access_routines();
    return {as_.code(), enter};
}

void Routines::leave(Exit exit, When when) {
    as_.jump(when, offsets_.exits[static_cast<std::size_t>(exit)]);
}

void Routines::call_with(u32 routine, Site site) {
    as_.mov(r11d, std::bit_cast<u32>(site));
    as_.call_routine(routine);
}

void Routines::leave_with(Effect effect) {
    as_.mov(byte[as_.in_runtime(&as_.runtime().effect)], static_cast<u8>(effect));
    leave(Exit::Plain);
}

// Missed comes first, because an absent entry is offset zero.
void Routines::emit_exits() {
    std::array<OpenJump, 4> to_common{};
    for (const Exit exit : {Exit::Missed, Exit::OutOfTime, Exit::Probe, Exit::Plain}) {
        offsets_.exits[static_cast<std::size_t>(exit)] = as_.here();
        as_.mov(r11d, static_cast<u8>(exit));
        to_common[static_cast<std::size_t>(exit)] = exit == Exit::Plain ? 0 : as_.jump(When::Always);
    }
    for (const OpenJump open : to_common) {
        as_.land(open);
    }
    as_.mov(word[as_.in_board(&as_.board().cpu.registers.pc)], di);
    as_.mov(qword[as_.in_runtime(&as_.runtime().left_at_exit)], r13);
    const u32 epilogue = as_.here();
    as_.store_registers();
    as_.mov(eax, r11d);
    for (const Xbyak::Reg64& saved : {r15, r14, r13, r12, rbp, rbx}) {
        as_.pop(saved);
    }
    as_.ret();

    // This one is reached from within a routine, whose return address is dropped.
    offsets_.exits[static_cast<std::size_t>(Exit::Asked)] = as_.here();
    as_.pop(rsi);
    as_.mov(r11d, static_cast<u8>(Exit::Asked));
    as_.jump(When::Always, epilogue);
}

// It leaves the stack so that it is aligned for a call from within a routine.
u32 Routines::emit_enter() {
    const u32 enter = as_.here();
    for (const Xbyak::Reg64& saved : {rbx, rbp, r12, r13, r14, r15}) {
        as_.push(saved);
    }
    as_.mov(r14, rdi);
    as_.mov(rbp, qword[as_.in_runtime(&as_.runtime().board_address)]);
    as_.mov(r15, qword[as_.in_runtime(&as_.runtime().index)]);
    as_.mov(r13, rdx);
    as_.mov(r11d, esi);
    as_.add(r11, qword[as_.in_runtime(&as_.runtime().code)]);
    as_.load_registers();
    as_.movzx(edi, word[as_.in_board(&as_.board().cpu.registers.pc)]);
    as_.jmp(r11);
    return enter;
}

// What BlockTable::find() does for the first block of those bytes. Block zero leads out.
void Routines::emit_find_in_bank() {
    const BlockTable& table = as_.table;
    const CompiledBlock& no_block = table.index().blocks[0];
    offsets_.find_in_bank = as_.here();
    as_.mov(esi, edi);
    as_.shr(esi, std::countr_zero(PageTable::page_size));
    as_.mov(rsi, qword[as_.in_board(&as_.board().pages.readable) + rsi * sizeof(u8*)]);
    as_.mov(r11, reinterpret_cast<std::uintptr_t>(table.rom().data()));
    as_.sub(rsi, r11);
    as_.cmp(rsi, table.rom().size());
    leave(Exit::Missed, When::NoCarry);
    as_.mov(r11d, edi);
    as_.and_(r11d, PageTable::page_size - 1);
    as_.add(esi, r11d);
    as_.movzx(esi, word[as_.in_table(&table.spots()->first_rom_block) + rsi * sizeof(BlockTable::Spot)]);
    as_.imul(esi, esi, sizeof(CompiledBlock));
    as_.cmp(di, word[as_.in_table(&no_block.address) + rsi]);
    leave(Exit::Missed, When::NotZero);
    as_.mov(esi, dword[as_.in_table(&no_block.body) + rsi]);
    as_.jump_into_cache();
}

void Routines::emit_access_routines() {
    offsets_.interpret = as_.here();
    as_.store_registers();
    call_function(address_of(interpret_instruction));
    as_.mov(edi, eax);
    as_.load_registers();
    as_.test(dil, dil);
    leave(Exit::Asked, When::Zero);
    as_.ret();

    for (const int size : {1, 2}) {
        offsets_.point_or_interpret[size - 1] = as_.here();
        as_.aim(unless_high_ram(size), offsets_.interpret);
        as_.cmp(eax, eax);
        as_.ret();
    }

    offsets_.read = as_.here();
    const OpenJump decoded_read = unless_high_ram(1);
    as_.ret();
    as_.land(decoded_read);
    as_.push(r11);
    as_.push(r11);
    call_keeping_registers(address_of(read_byte));
    as_.pop(r11);
    as_.pop(r11);
    as_.test(dil, dil);
    const OpenJump refused = as_.jump(When::Zero);
    as_.lea(rsi, ptr[as_.in_runtime(&as_.runtime().byte_read)]);
    as_.xor_(edi, edi);
    as_.ret();
    as_.land(refused);
    // The instruction is interpreted instead, and taken for the last of its block.
    as_.or_(r11d, std::bit_cast<u32>(Site{0, 0, 0, 0, /*ends_block=*/1}));
    as_.jump(When::Always, offsets_.interpret);

    offsets_.write = as_.here();
    as_.cmp(edi, io::high_ram);
    const OpenJump below = as_.jump(When::Carry);
    as_.cmp(edi, io::interrupt_enable);
    const OpenJump above = as_.jump(When::Zero);
    as_.mov(byte[as_.in_board(as_.board().high_ram.data()) + rdi - io::high_ram], sil);
    as_.ret();
    as_.land(below);
    as_.land(above);
    call_keeping_registers(address_of(write_byte));
    as_.mov(r13, rdi);
    as_.test(rdi, rdi);
    leave(Exit::Asked, When::Less);
    as_.ret();

    offsets_.put_address = as_.here();
    call_keeping_registers(address_of(put_address));
    as_.ret();

    offsets_.skip_wait = as_.here();
    call_keeping_registers(address_of(skip_wait));
    as_.mov(r13, rdi);
    as_.ret();

    offsets_.counted_loop = as_.here();
    as_.store_registers();
    call_function(address_of(run_counted_loop));
    as_.mov(r13, rax);
    as_.load_registers();
    as_.ret();
}

// Otherwise [rsi + rdi] is the place in high RAM.
OpenJump Routines::unless_high_ram(int size) {
    as_.lea(esi, ptr[rdi - io::high_ram]);
    as_.cmp(esi, as_.board().high_ram.size() - size + 1);
    as_.lea(rsi, ptr[as_.in_board(as_.board().high_ram.data()) - io::high_ram]);
    return as_.jump(When::NoCarry);
}

// The arguments are the runtime, di, r11d, r13 and sil.
void Routines::call_function(const void* function) {
    as_.movzx(r8d, sil);
    as_.movzx(esi, di);
    as_.mov(rdi, r14);
    as_.mov(edx, r11d);
    as_.mov(rcx, r13);
    as_.mov(rax, reinterpret_cast<std::uintptr_t>(function));
    as_.call(rax);
}

// The result is in rdi.
void Routines::call_keeping_registers(const void* function) {
    for (const Xbyak::Reg64& saved : {rax, rcx, rdx, r8, r9, r10}) {
        as_.push(saved);
    }
    call_function(function);
    as_.mov(rdi, rax);
    for (const Xbyak::Reg64& saved : {r10, r9, r8, rdx, rcx, rax}) {
        as_.pop(saved);
    }
}

}  // namespace dotwire::jit
