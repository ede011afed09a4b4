// The ways into and out of compiled code, which all units share.

#include <bit>

#include "core/machine/jit/x64/translator.h"

namespace dotwire::jit {
namespace {

template <class Function>
const void* address_of(Function* function) {
    return reinterpret_cast<const void*>(function);
}

template <class Field>
std::uintptr_t number_of(Field& field) {
    return reinterpret_cast<std::uintptr_t>(&field);
}

}  // namespace

Backend::Preamble Translator::preamble() {
    restart_at(0);
    emit_exits();
    const u32 enter = emit_enter();
    emit_access_routines();
    return {code(), enter};
}

void Translator::leave(Exit exit, When when) {
    jump(when, routines_.exits[static_cast<std::size_t>(exit)]);
}

// Missed comes first, because an absent entry is offset zero.
void Translator::emit_exits() {
    std::array<OpenJump, 4> to_common{};
    for (const Exit exit : {Exit::Missed, Exit::OutOfTime, Exit::Probe, Exit::Plain}) {
        routines_.exits[static_cast<std::size_t>(exit)] = here();
        mov(r11d, static_cast<u8>(exit));
        to_common[static_cast<std::size_t>(exit)] = exit == Exit::Plain ? 0 : jump(When::Always);
    }
    for (const OpenJump open : to_common) {
        land(open);
    }
    mov(word[in_board(&board_.cpu.registers.pc)], di);
    mov(rsi, number_of(runtime_.left_at_exit));
    mov(qword[rsi], r13);
    const u32 epilogue = here();
    store_registers();
    mov(eax, r11d);
    for (const Xbyak::Reg64& saved : {r15, r14, r13, r12, rbp, rbx}) {
        pop(saved);
    }
    ret();

    // This one is reached from within a routine, whose return address is dropped.
    routines_.exits[static_cast<std::size_t>(Exit::Asked)] = here();
    pop(rsi);
    mov(r11d, static_cast<u8>(Exit::Asked));
    jump(When::Always, epilogue);
}

// It leaves the stack so that it is aligned for a call from within a routine.
u32 Translator::emit_enter() {
    const u32 enter = here();
    for (const Xbyak::Reg64& saved : {rbx, rbp, r12, r13, r14, r15}) {
        push(saved);
    }
    mov(rbp, number_of(board_));
    mov(r15, number_of(table_));
    mov(r14, rdi);
    mov(r13, rdx);
    mov(r11d, esi);
    add(r11, r14);
    load_registers();
    movzx(edi, word[in_board(&board_.cpu.registers.pc)]);
    jmp(r11);
    return enter;
}

void Translator::emit_access_routines() {
    routines_.interpret = here();
    store_registers();
    call_function(address_of(interpret_instruction));
    mov(edi, eax);
    load_registers();
    test(dil, dil);
    leave(Exit::Asked, When::Zero);
    ret();

    for (const int size : {1, 2}) {
        routines_.point_or_interpret[size - 1] = here();
        aim(unless_high_ram(size), routines_.interpret);
        cmp(eax, eax);
        ret();
    }

    routines_.read = here();
    const OpenJump decoded_read = unless_high_ram(1);
    ret();
    land(decoded_read);
    push(r11);
    push(r11);
    call_keeping_registers(address_of(read_byte));
    pop(r11);
    pop(r11);
    test(dil, dil);
    const OpenJump refused = jump(When::Zero);
    mov(rsi, number_of(runtime_.byte_read));
    xor_(edi, edi);
    ret();
    land(refused);
    // The instruction is interpreted instead, and taken for the last of its block.
    or_(r11d, std::bit_cast<u32>(Site{0, 0, 0, 0, /*ends_block=*/1}));
    jump(When::Always, routines_.interpret);

    routines_.write = here();
    cmp(edi, io::high_ram);
    const OpenJump below = jump(When::Carry);
    cmp(edi, io::interrupt_enable);
    const OpenJump above = jump(When::Zero);
    mov(byte[in_board(board_.high_ram.data()) + rdi - io::high_ram], sil);
    ret();
    land(below);
    land(above);
    call_keeping_registers(address_of(write_byte));
    mov(r13, rdi);
    test(rdi, rdi);
    leave(Exit::Asked, When::Less);
    ret();

    routines_.put_address = here();
    call_keeping_registers(address_of(put_address));
    ret();

    routines_.skip_wait = here();
    call_keeping_registers(address_of(skip_wait));
    mov(r13, rdi);
    ret();

    routines_.counted_loop = here();
    store_registers();
    call_function(address_of(run_counted_loop));
    mov(r13, rax);
    load_registers();
    ret();
}

// Otherwise [rsi + rdi] is the place in high RAM.
Assembler::OpenJump Translator::unless_high_ram(int size) {
    lea(esi, ptr[rdi - io::high_ram]);
    cmp(esi, board_.high_ram.size() - size + 1);
    lea(rsi, ptr[in_board(board_.high_ram.data()) - io::high_ram]);
    return jump(When::NoCarry);
}

// The arguments are the runtime, di, r11d, r13 and sil.
void Translator::call_function(const void* function) {
    movzx(r8d, sil);
    movzx(esi, di);
    mov(rdi, number_of(runtime_));
    mov(edx, r11d);
    mov(rcx, r13);
    mov(rax, reinterpret_cast<std::uintptr_t>(function));
    call(rax);
}

// The result is in rdi.
void Translator::call_keeping_registers(const void* function) {
    for (const Xbyak::Reg64& saved : {rax, rcx, rdx, r8, r9, r10}) {
        push(saved);
    }
    call_function(function);
    mov(rdi, rax);
    for (const Xbyak::Reg64& saved : {r10, r9, r8, rdx, rcx, rax}) {
        pop(saved);
    }
}

// These two leave edi and r11d alone.
void Translator::load_registers() {
    const Registers& r = board_.cpu.registers;
    movzx(ebx, word[in_board(&r.bc)]);
    movzx(ecx, word[in_board(&r.de)]);
    movzx(edx, word[in_board(&r.hl)]);
    movzx(r12d, word[in_board(&r.sp)]);
    movzx(eax, byte[in_board(&r.a)]);
    movzx(esi, byte[in_board(&r.f)]);
    unpack_flags();
}

void Translator::store_registers() {
    const Registers& r = board_.cpu.registers;
    mov(word[in_board(&r.bc)], bx);
    mov(word[in_board(&r.de)], cx);
    mov(word[in_board(&r.hl)], dx);
    mov(word[in_board(&r.sp)], r12w);
    mov(byte[in_board(&r.a)], al);
    pack_flags(esi);
    mov(byte[in_board(&r.f)], sil);
}

// Builds F from the top, shifting each flag in through the host's carry.
void Translator::pack_flags(const Xbyak::Reg32& f) {
    mov(f, r8d);
    bt(r10d, std::countr_zero(added_bit));
    cmc();
    adc(f, f);
    bt(r10d, std::countr_zero(half_carry_bit));
    adc(f, f);
    lea(f, ptr[r9 + f.cvt64() * 2]);
    shl(f, 4);
}

// From the low byte of esi, which is lost.
void Translator::unpack_flags() {
    mov(r8d, esi);
    shr(r8d, std::countr_zero(flag::zero));
    and_(r8d, 1);
    mov(r9d, esi);
    shr(r9d, std::countr_zero(flag::carry));
    and_(r9d, 1);
    xor_(esi, flag::subtract);
    and_(esi, flag::subtract | flag::half_carry);
    // The two shifts do not overlap, and the bits that they set beside these are never looked at.
    imul(r10d, esi, half_carry_bit / flag::half_carry + added_bit / flag::subtract);
}

}  // namespace dotwire::jit
