#include "core/machine/jit/x64/memory_emitter.h"

#include <bit>

namespace dotwire::jit {

using namespace Xbyak::util;

namespace {

constexpr u32 page_shift = std::countr_zero(PageTable::page_size);
constexpr u32 last_in_page = PageTable::page_size - 1;

}  // namespace

MemoryEmitter::MemoryEmitter(GuestAssembler& as, Routines& routines, Cursor& at, const JitOptions& options)
    : as_(as), routines_(routines), at_(at), options_(options) {
    detours_.reserve(Unit::most_blocks * Unit::longest_block);
}

void MemoryEmitter::load_address(Place place, u16 constant) {
    if (place == Place::AtConstant) {
        as_.mov(edi, constant);
    } else if (place == Place::AtHighC) {
        as_.movzx(edi, bl);
        as_.or_(edi, 0xFF00);
    } else {
        as_.mov(edi, host(pair_of(place)));
    }
}

// The jump is taken, with edi unchanged, where the page is missing.
OpenJump MemoryEmitter::look_up_page(const void* pages) {
    if (!options_.inlines_memory()) {
        return as_.jump(When::Always);
    }
    as_.mov(esi, edi);
    as_.shr(esi, page_shift);
    as_.mov(rsi, qword[as_.in_board(pages) + rsi * sizeof(u8*)]);
    as_.test(rsi, rsi);
    const OpenJump missing = as_.jump(When::Zero);
    as_.and_(edi, last_in_page);
    return missing;
}

Route MemoryEmitter::route_of(Place place, u16 constant) const {
    if (place == Place::AtHighC || !options_.inlines_memory()) {
        return Route::Decoder;
    }
    return place == Place::AtConstant ? route_to(constant, at_.unit->page, as_.board().model) : Route::Paged;
}

Xbyak::Address MemoryEmitter::fixed_byte(u16 address) {
    return byte[as_.in_board(is_high_ram(address) ? &as_.board().high_ram[address - io::high_ram]
                                                  : &as_.board().work_ram.at(address))];
}

Xbyak::Address MemoryEmitter::byte_to_read(const Instruction& in) {
    const Route route = route_of(in.source, in.value);
    if (route == Route::Fixed) {
        return fixed_byte(in.value);
    }
    load_address(in.source, in.value);
    if (route == Route::Decoder) {
        routines_.call_with(routines_.offsets().read, at_.site_of(in));
    } else {
        add_detour(Detour::Kind::Read, in, look_up_page(&as_.board().pages.readable));
    }
    return byte[rsi + rdi];
}

// For an instruction with several accesses, which is interpreted unless they are all plain.
Xbyak::Address MemoryEmitter::pointer_for(const Instruction& in, const void* pages, int size) {
    const OpenJump missing = look_up_page(pages);
    OpenJump straddles = 0;
    if (size == 2) {
        as_.cmp(edi, last_in_page);
        straddles = as_.jump(When::Zero);
    }
    add_detour(Detour::Kind::Pointer, in, missing, straddles);
    return (size == 2 ? word : byte)[rsi + rdi];
}

void MemoryEmitter::emit_move(const Instruction& in) {
    if (is_memory(in.target)) {
        emit_store(in);
    } else if (is_memory(in.source)) {
        as_.mov(host(in.target), byte_to_read(in));
        as_.step_pair(Pair::HL, in.step);
    } else if (in.source == Place::Constant) {
        as_.mov(host(in.target), in.value);
    } else {
        as_.mov(host(in.target), host(in.source));
    }
}

// The write comes last, so that compiled code can be left right after it.
void MemoryEmitter::emit_store(const Instruction& in) {
    const bool to_mapper = in.target == Place::AtConstant && in.value < 0x8000;
    const Route route = to_mapper ? Route::Decoder : route_of(in.target, in.value);
    if (route == Route::Fixed) {
        as_.mov(fixed_byte(in.value), al);
        return;
    }
    load_address(in.target, in.value);
    as_.step_pair(Pair::HL, in.step);
    if (route == Route::Decoder) {
        call_write(in, at_.site_of(in));
        return;
    }
    add_detour(Detour::Kind::Write, in, look_up_page(&as_.board().pages.writable));
    if (in.source == Place::Constant) {
        as_.mov(byte[rsi + rdi], in.value);
    } else {
        as_.mov(byte[rsi + rdi], host(in.source));
    }
}

void MemoryEmitter::call_write(const Instruction& in, Site site) {
    if (in.source == Place::Constant) {
        as_.mov(esi, in.value);
    } else {
        as_.movzx(esi, host(in.source));
    }
    routines_.call_with(routines_.offsets().write, site);
}

void MemoryEmitter::push_word(const Instruction& in) {
    as_.lea(edi, ptr[r12 - 2]);
    as_.movzx(edi, di);
    const Xbyak::Address top = pointer_for(in, &as_.board().pages.writable, 2);
    if (in.op == Op::Call) {
        as_.mov(top, in.next());
    } else if (in.pair == Pair::SP) {
        as_.pack_flags(r11d);
        as_.mov(byte[rsi + rdi], r11b);
        as_.mov(byte[rsi + rdi + 1], al);
    } else {
        as_.mov(top, host(in.pair).cvt16());
    }
    as_.step_pair(Pair::SP, -2);
}

void MemoryEmitter::pop_word(const Instruction& in, const Xbyak::Reg32& target) {
    as_.mov(edi, r12d);
    const Xbyak::Address top = pointer_for(in, &as_.board().pages.readable, 2);
    if (in.op == Op::Pop && in.pair == Pair::SP) {
        as_.movzx(eax, byte[rsi + rdi + 1]);
        as_.movzx(esi, byte[rsi + rdi]);
        as_.unpack_flags();
    } else {
        as_.movzx(target, top);
    }
    as_.step_pair(Pair::SP, 2);
}

// The pair goes on the address bus with no access, which can corrupt a DMG's OAM.
void MemoryEmitter::touch_bus(const Instruction& in, Pair pair) {
    if (!as_.board().model.has_oam_corruption) {
        return;
    }
    if (pair == Pair::SP) {
        as_.lea(esi, ptr[r12 - 0xFE00]);
        as_.cmp(esi, 0x100);
    } else {
        as_.cmp(host(static_cast<Place>(2 * static_cast<int>(pair))), 0xFE);
    }
    add_detour(Detour::Kind::PutAddress, in, as_.jump(pair == Pair::SP ? When::Carry : When::Zero));
}

void MemoryEmitter::interpret_from(const Instruction& in, OpenJump first, OpenJump second) {
    add_detour(Detour::Kind::Interpret, in, first, second);
}

void MemoryEmitter::add_detour(Detour::Kind kind, const Instruction& in, OpenJump first, OpenJump second) {
    detours_.push_back({kind, &in, at_.site_of(in), {first, second}, as_.here()});
}

// Only the detour of a read comes back before the instruction has set the host's flags.
void MemoryEmitter::end_instruction() {
    if (!detours_.empty() && detours_.back().after == 0) {
        detours_.back().after = as_.here();
        at_.flags_in_host = detours_.back().kind == Detour::Kind::Read ? at_.flags_in_host : 0;
    }
}

void MemoryEmitter::emit_detours() {
    for (const Detour& detour : detours_) {
        emit_detour(detour);
    }
}

void MemoryEmitter::emit_detour(const Detour& detour) {
    const Instruction& in = *detour.instruction;
    for (const OpenJump open : detour.from) {
        as_.land(open);
    }
    u32 resume = detour.after;
    switch (detour.kind) {
    case Detour::Kind::Read:
        routines_.call_with(routines_.offsets().read, detour.site);
        resume = detour.back;
        break;
    case Detour::Kind::Write: call_write(in, detour.site); break;
    case Detour::Kind::Pointer:
        routines_.call_with(routines_.offsets().point_or_interpret[is_memory(in.target) ? 0 : 1],
                            detour.site);
        as_.jump(When::Zero, detour.back);
        break;
    case Detour::Kind::PutAddress:
        as_.mov(edi, host(in.op == Op::LoadSp ? Pair::HL : in.pair));
        routines_.call_with(routines_.offsets().put_address, detour.site);
        resume = detour.back;
        break;
    case Detour::Kind::Interpret: routines_.call_with(routines_.offsets().interpret, detour.site); break;
    }
    as_.jump(When::Always, resume);
}

}  // namespace dotwire::jit
