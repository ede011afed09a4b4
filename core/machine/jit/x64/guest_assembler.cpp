#include "core/machine/jit/x64/guest_assembler.h"

#include <bit>

namespace dotwire::jit {
namespace {

std::size_t distance(const void* from, const void* to) {
    return reinterpret_cast<std::uintptr_t>(to) - reinterpret_cast<std::uintptr_t>(from);
}

}  // namespace

const Xbyak::Reg8& host(Place place) {
    using namespace Xbyak::util;
    const std::array registers{&bh, &bl, &ch, &cl, &dh, &dl, &al, &al};
    return *registers[static_cast<std::size_t>(place)];
}

const Xbyak::Reg32& host(Pair pair) {
    using namespace Xbyak::util;
    const std::array registers{&ebx, &ecx, &edx, &r12d};
    return *registers[static_cast<std::size_t>(pair)];
}

Xbyak::RegExp GuestAssembler::in_board(const void* field) const {
    return rbp + distance(&board(), field);
}

Xbyak::RegExp GuestAssembler::in_table(const void* field) const {
    return r15 + distance(&table.index(), field);
}

Xbyak::RegExp GuestAssembler::in_runtime(const void* field) const {
    return r14 + distance(sample_, field);
}

void GuestAssembler::jump_into_cache() {
    add(rsi, qword[in_runtime(&runtime().code)]);
    jmp(rsi);
}

void GuestAssembler::step_pair(Pair pair, int step) {
    if (step != 0) {
        add(host(pair).cvt16(), step);
    }
}

// These two leave edi and r11d alone.
void GuestAssembler::load_registers() {
    const Registers& r = board().cpu.registers;
    movzx(ebx, word[in_board(&r.bc)]);
    movzx(ecx, word[in_board(&r.de)]);
    movzx(edx, word[in_board(&r.hl)]);
    movzx(r12d, word[in_board(&r.sp)]);
    movzx(eax, byte[in_board(&r.a)]);
    movzx(esi, byte[in_board(&r.f)]);
    unpack_flags();
}

void GuestAssembler::store_registers() {
    const Registers& r = board().cpu.registers;
    mov(word[in_board(&r.bc)], bx);
    mov(word[in_board(&r.de)], cx);
    mov(word[in_board(&r.hl)], dx);
    mov(word[in_board(&r.sp)], r12w);
    mov(byte[in_board(&r.a)], al);
    pack_flags(esi);
    mov(byte[in_board(&r.f)], sil);
}

// Builds F from the top, shifting each flag in through the host's carry.
void GuestAssembler::pack_flags(const Xbyak::Reg32& f) {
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
void GuestAssembler::unpack_flags() {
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
