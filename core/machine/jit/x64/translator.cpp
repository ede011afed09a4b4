// The layout of a unit, and the frame around each block.

#include "core/machine/jit/x64/translator.h"

#include <cpuid.h>

#include <bit>
#include <cstring>
#include <utility>

namespace dotwire::jit {
namespace {

// The first 64-bit CPUs lack it.
bool has_lahf() {
    unsigned a = 0, b = 0, c = 0, d = 0;
    return __get_cpuid(0x80000001, &a, &b, &c, &d) != 0 && (c & bit_LAHF_LM) != 0;
}

std::size_t distance(const void* from, const void* to) {
    return reinterpret_cast<std::uintptr_t>(to) - reinterpret_cast<std::uintptr_t>(from);
}

}  // namespace

std::unique_ptr<Backend> make_backend(Runtime& runtime, const JitOptions& options) {
    if (!has_lahf()) {
        return nullptr;
    }
    return std::make_unique<Translator>(runtime, options,
                                        std::make_unique_for_overwrite<u8[]>(Translator::buffer_size));
}

Translator::Translator(Runtime& runtime, const JitOptions& options, std::unique_ptr<u8[]> buffer)
    : Assembler({buffer.get(), buffer_size}),
      runtime_(runtime),
      board_(runtime.board),
      table_(runtime.table),
      options_(options),
      buffer_(std::move(buffer)) {
    detours_.reserve(Unit::most_blocks * Unit::longest_block);
    edges_.reserve(Unit::most_blocks * 2);
    out_of_time_.reserve(Unit::most_blocks);
}

std::span<const u8> Translator::translate(Unit& unit, u32 offset, bool count_runs) {
    restart_at(offset);
    unit_ = &unit;
    detours_.clear();
    edges_.clear();
    out_of_time_.clear();
    falls_into_next_ = false;
    for (Block& block : unit.blocks) {
        if (!std::exchange(falls_into_next_, false)) {
            emit_entry(block);
        }
        emit_body(block, count_runs);
    }

    for (Block& block : unit.blocks) {
        if (block.entry == 0) {
            emit_entry(block);
            jump(When::Always, block.body);
        }
    }
    for (const Edge& edge : edges_) {
        aim(edge.from, edge.to->body);
    }
    for (const Edge& edge : out_of_time_) {
        land(edge.from);
        add(r13, edge.to->cycles);
        mov(edi, edge.to->address());
        leave(Exit::OutOfTime);
    }
    for (const Detour& detour : detours_) {
        emit_detour(detour);
    }
    return code();
}

// A block of ROM is known by the page that is mapped, and one of RAM by its very bytes. So nothing
// has to tell the JIT of bank switches, writes to code or loaded states.
void Translator::emit_entry(Block& block) {
    block.entry = here();
    const CodePage& page = unit_->page;
    const Xbyak::Address mapped = qword[in_board(&board_.pages.readable[page.start / PageTable::page_size])];
    if (page.is_rom()) {
        mov(rsi, reinterpret_cast<std::uintptr_t>(page.bytes));
        cmp(rsi, mapped);
        leave(Exit::Missed, When::NotZero);
        return;
    }
    if (page.kind == CodePage::Kind::HighRam) {
        lea(rsi, ptr[in_board(page.bytes)]);
    } else {
        mov(rsi, mapped);
        test(rsi, rsi);
        leave(Exit::Missed, When::Zero);
    }
    const unsigned first = block.address() - page.start;
    const unsigned end = block.last().next() - page.start;
    const unsigned width = end - first >= sizeof(u32) ? sizeof(u32) : 1;
    for (unsigned at = first; at < end; at += width) {
        const unsigned offset = std::min(at, end - width);
        u32 expected = 0;
        std::memcpy(&expected, page.bytes + offset, width);
        cmp((width == 1 ? byte : dword)[rsi + offset], expected);
        leave(Exit::Missed, When::NotZero);
    }
}

void Translator::emit_body(Block& block, bool count_runs) {
    block_ = &block;
    block.body = here();
    if (block.counted) {
        begin_counted_loop(block);
    }
    loop_start_ = here();
    sub(r13, block.cycles);
    out_of_time_.push_back({jump(When::Less), &block});
    if (count_runs) {
        inc(qword[in_table(&table_.blocks[block.number].runs)]);
    }
    cycles_to_end_ = block.cycles;
    flags_in_host_ = 0;
    for (const Instruction& in : block.instructions) {
        const std::size_t detours_before = detours_.size();
        emit_instruction(in);
        if (detours_.size() > detours_before) {
            detours_.back().after = here();
            flags_in_host_ = detours_.back().kind == Detour::Kind::Read ? flags_in_host_ : 0;
        }
        cycles_to_end_ -= in.cycles;
    }
    if (!block.last().ends_block()) {
        fall_through(block.last().next());
    }
}

void Translator::emit_instruction(const Instruction& in) {
    const u8 flags_in_host = std::exchange(flags_in_host_, 0);
    if (in.op == Op::Interpreted || (in.source == Place::AtConstant && read_may_end_run(in.value))) {
        call_with(routines_.interpret, site_of(in));
    } else if (in.ends_block()) {
        emit_branch(in, flags_in_host);
    } else if (in.op == Op::EnableInterrupts || in.op == Op::DisableInterrupts) {
        emit_interrupt_switch(in);
    } else if (in.op == Op::Push) {
        push_word(in);
    } else if (in.op == Op::Pop) {
        pop_word(in, in.pair == Pair::SP ? esi : host(in.pair));
    } else if (in.op >= Op::LoadPair) {
        emit_word_operation(in);
    } else if (in.op == Op::Move) {
        emit_move(in);
    } else if (in.op != Op::Nop) {
        emit_byte_operation(in);
    }
}

Site Translator::site_of(const Instruction& in) const {
    return {.address = in.address,
            .cycles_to_end = static_cast<u8>(cycles_to_end_),
            .cycles = in.cycles,
            .length = in.length,
            .ends_block = in.ends_block()};
}

void Translator::call_with(u32 routine, Site site) {
    mov(r11d, std::bit_cast<u32>(site));
    call_routine(routine);
}

Xbyak::RegExp Translator::in_board(const void* field) const {
    return rbp + distance(&board_, field);
}

Xbyak::RegExp Translator::in_table(const void* field) const {
    return r15 + distance(&table_, field);
}

const Xbyak::Reg8& Translator::host(Place place) const {
    const std::array registers{&bh, &bl, &ch, &cl, &dh, &dl, &al, &al};
    return *registers[static_cast<std::size_t>(place)];
}

const Xbyak::Reg32& Translator::host(Pair pair) const {
    const std::array registers{&ebx, &ecx, &edx, &r12d};
    return *registers[static_cast<std::size_t>(pair)];
}

}  // namespace dotwire::jit
