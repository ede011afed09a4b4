// Loads, stores and the stack. The address is in edi, and plain memory ends up at [rsi + rdi].

#include <bit>

#include "core/machine/jit/x64/translator.h"

namespace dotwire::jit {
namespace {

constexpr u32 page_shift = std::countr_zero(PageTable::page_size);
constexpr u32 last_in_page = PageTable::page_size - 1;

}  // namespace

void Translator::load_address(Place place, u16 constant) {
    if (place == Place::AtConstant) {
        mov(edi, constant);
    } else if (place == Place::AtHighC) {
        movzx(edi, bl);
        or_(edi, 0xFF00);
    } else {
        mov(edi, host(pair_of(place)));
    }
}

// The jump is taken, with edi unchanged, where the page is missing.
Assembler::OpenJump Translator::look_up_page(const void* pages) {
    if (!options_.inlines_memory()) {
        return jump(When::Always);
    }
    mov(esi, edi);
    shr(esi, page_shift);
    mov(rsi, qword[in_board(pages) + rsi * sizeof(u8*)]);
    test(rsi, rsi);
    const OpenJump missing = jump(When::Zero);
    and_(edi, last_in_page);
    return missing;
}

Route Translator::route_of(Place place, u16 constant) const {
    if (place == Place::AtHighC || !options_.inlines_memory()) {
        return Route::Decoder;
    }
    return place == Place::AtConstant ? route_to(constant, unit_->page, board_.model) : Route::Paged;
}

Xbyak::Address Translator::fixed_byte(u16 address) {
    return byte[in_board(is_high_ram(address) ? &board_.high_ram[address - io::high_ram]
                                              : &board_.work_ram.at(address))];
}

Xbyak::Address Translator::byte_to_read(const Instruction& in) {
    const Route route = route_of(in.source, in.value);
    if (route == Route::Fixed) {
        return fixed_byte(in.value);
    }
    load_address(in.source, in.value);
    if (route == Route::Decoder) {
        call_with(routines_.read, site_of(in));
    } else {
        add_detour(Detour::Kind::Read, in, look_up_page(&board_.pages.readable));
    }
    return byte[rsi + rdi];
}

// For an instruction with several accesses, which is interpreted unless they are all plain.
Xbyak::Address Translator::pointer_for(const Instruction& in, const void* pages, int size) {
    const OpenJump missing = look_up_page(pages);
    OpenJump straddles = 0;
    if (size == 2) {
        cmp(edi, last_in_page);
        straddles = jump(When::Zero);
    }
    add_detour(Detour::Kind::Pointer, in, missing, straddles);
    return (size == 2 ? word : byte)[rsi + rdi];
}

void Translator::emit_move(const Instruction& in) {
    if (is_memory(in.target)) {
        emit_store(in);
    } else if (is_memory(in.source)) {
        mov(host(in.target), byte_to_read(in));
        step_pair(Pair::HL, in.step);
    } else if (in.source == Place::Constant) {
        mov(host(in.target), in.value);
    } else {
        mov(host(in.target), host(in.source));
    }
}

// The write comes last, so that compiled code can be left right after it.
void Translator::emit_store(const Instruction& in) {
    const bool to_mapper = in.target == Place::AtConstant && in.value < 0x8000;
    const Route route = to_mapper ? Route::Decoder : route_of(in.target, in.value);
    if (route == Route::Fixed) {
        mov(fixed_byte(in.value), al);
        return;
    }
    load_address(in.target, in.value);
    step_pair(Pair::HL, in.step);
    if (route == Route::Decoder) {
        call_write(in, site_of(in));
        return;
    }
    add_detour(Detour::Kind::Write, in, look_up_page(&board_.pages.writable));
    if (in.source == Place::Constant) {
        mov(byte[rsi + rdi], in.value);
    } else {
        mov(byte[rsi + rdi], host(in.source));
    }
}

void Translator::call_write(const Instruction& in, Site site) {
    if (in.source == Place::Constant) {
        mov(esi, in.value);
    } else {
        movzx(esi, host(in.source));
    }
    call_with(routines_.write, site);
}

void Translator::push_word(const Instruction& in) {
    lea(edi, ptr[r12 - 2]);
    movzx(edi, di);
    const Xbyak::Address top = pointer_for(in, &board_.pages.writable, 2);
    if (in.op == Op::Call) {
        mov(top, in.next());
    } else if (in.pair == Pair::SP) {
        pack_flags(r11d);
        mov(byte[rsi + rdi], r11b);
        mov(byte[rsi + rdi + 1], al);
    } else {
        mov(top, host(in.pair).cvt16());
    }
    step_pair(Pair::SP, -2);
}

void Translator::pop_word(const Instruction& in, const Xbyak::Reg32& target) {
    mov(edi, r12d);
    const Xbyak::Address top = pointer_for(in, &board_.pages.readable, 2);
    if (in.op == Op::Pop && in.pair == Pair::SP) {
        movzx(eax, byte[rsi + rdi + 1]);
        movzx(esi, byte[rsi + rdi]);
        unpack_flags();
    } else {
        movzx(target, top);
    }
    step_pair(Pair::SP, 2);
}

void Translator::step_pair(Pair pair, int step) {
    if (step != 0) {
        add(host(pair).cvt16(), step);
    }
}

// The pair goes on the address bus with no access, which can corrupt a DMG's OAM.
void Translator::touch_bus(const Instruction& in, Pair pair) {
    if (!board_.model.has_oam_corruption) {
        return;
    }
    if (pair == Pair::SP) {
        lea(esi, ptr[r12 - 0xFE00]);
        cmp(esi, 0x100);
    } else {
        cmp(host(static_cast<Place>(2 * static_cast<int>(pair))), 0xFE);
    }
    add_detour(Detour::Kind::PutAddress, in, jump(pair == Pair::SP ? When::Carry : When::Zero));
}

void Translator::add_detour(Detour::Kind kind, const Instruction& in, OpenJump first, OpenJump second) {
    detours_.push_back({kind, &in, site_of(in), {first, second}, here()});
}

void Translator::emit_detour(const Detour& detour) {
    const Instruction& in = *detour.instruction;
    for (const OpenJump open : detour.from) {
        land(open);
    }
    u32 resume = detour.after;
    switch (detour.kind) {
    case Detour::Kind::Read:
        call_with(routines_.read, detour.site);
        resume = detour.back;
        break;
    case Detour::Kind::Write: call_write(in, detour.site); break;
    case Detour::Kind::Pointer:
        call_with(routines_.point_or_interpret[is_memory(in.target) ? 0 : 1], detour.site);
        jump(When::Zero, detour.back);
        break;
    case Detour::Kind::PutAddress:
        mov(edi, host(in.op == Op::LoadSp ? Pair::HL : in.pair));
        call_with(routines_.put_address, detour.site);
        resume = detour.back;
        break;
    case Detour::Kind::Interpret: call_with(routines_.interpret, detour.site); break;
    }
    jump(When::Always, resume);
}

}  // namespace dotwire::jit
