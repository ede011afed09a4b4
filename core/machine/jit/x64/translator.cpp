#include "core/machine/jit/x64/translator.h"

#include <cpuid.h>

#include <cstring>
#include <utility>

namespace dotwire::jit {

using namespace Xbyak::util;

namespace {

// The first 64-bit CPUs lack it.
bool has_lahf() {
    unsigned a = 0, b = 0, c = 0, d = 0;
    return __get_cpuid(0x80000001, &a, &b, &c, &d) != 0 && (c & bit_LAHF_LM) != 0;
}

}  // namespace

std::unique_ptr<Backend> make_backend(const BlockTable& table, const JitOptions& options) {
    if (!has_lahf()) {
        return nullptr;
    }
    return std::make_unique<Translator>(table, options);
}

Translator::Translator(const BlockTable& table, const JitOptions& options)
    : buffer_(std::make_unique_for_overwrite<u8[]>(buffer_size)),
      as_({buffer_.get(), buffer_size}, table),
      routines_(as_),
      memory_(as_, routines_, at_, options),
      arithmetic_(as_, memory_, at_),
      branches_(as_, routines_, memory_, at_, options) {
    out_of_time_.reserve(Unit::most_blocks);
}

Backend::Preamble Translator::preamble(Runtime& sample) {
    as_.restart_at(0, sample);
    return routines_.preamble();
}

std::span<const u8> Translator::translate(Runtime& sample, Unit& unit, u32 offset, bool count_runs) {
    as_.restart_at(offset, sample);
    at_.unit = &unit;
    memory_.begin_unit();
    branches_.begin_unit();
    out_of_time_.clear();
    for (Block& block : unit.blocks) {
        if (!branches_.take_fall_through()) {
            emit_entry(block);
        }
        emit_body(block, count_runs);
    }

    for (Block& block : unit.blocks) {
        if (block.entry == 0) {
            emit_entry(block);
            as_.jump(When::Always, block.body);
        }
    }
    branches_.aim_edges();
    for (const Edge& edge : out_of_time_) {
        as_.land(edge.from);
        as_.add(r13, edge.to->cycles);
        as_.mov(edi, edge.to->address());
        routines_.leave(Exit::OutOfTime);
    }
    memory_.emit_detours();
    return as_.code();
}

// A block of ROM is known by the page that is mapped, and one of RAM by its very bytes. So nothing
// has to tell the JIT of bank switches, writes to code or loaded states.
void Translator::emit_entry(Block& block) {
    block.entry = as_.here();
    const CodePage& page = at_.unit->page;
    const Xbyak::Address mapped =
        qword[as_.in_board(&as_.board().pages.readable[page.start / PageTable::page_size])];
    if (page.is_rom()) {
        as_.mov(rsi, reinterpret_cast<std::uintptr_t>(page.bytes));
        as_.cmp(rsi, mapped);
        as_.jump(When::NotZero, routines_.offsets().find_in_bank);
        return;
    }
    if (page.kind == CodePage::Kind::HighRam) {
        as_.lea(rsi, ptr[as_.in_board(page.bytes)]);
    } else {
        as_.mov(rsi, mapped);
        as_.test(rsi, rsi);
        routines_.leave(Exit::Missed, When::Zero);
    }
    const unsigned first = block.address() - page.start;
    const unsigned end = block.last().next() - page.start;
    const unsigned width = end - first >= sizeof(u32) ? sizeof(u32) : 1;
    for (unsigned at = first; at < end; at += width) {
        const unsigned offset = std::min(at, end - width);
        u32 expected = 0;
        std::memcpy(&expected, page.bytes + offset, width);
        as_.cmp((width == 1 ? byte : dword)[rsi + offset], expected);
        routines_.leave(Exit::Missed, When::NotZero);
    }
}

void Translator::emit_body(Block& block, bool count_runs) {
    at_.block = &block;
    block.body = as_.here();
    if (block.counted) {
        branches_.begin_counted_loop(block);
    }
    at_.loop_start = as_.here();
    as_.sub(r13, block.cycles);
    out_of_time_.push_back({as_.jump(When::Less), &block});
    if (count_runs) {
        as_.inc(qword[as_.in_table(&as_.table.index().blocks[block.number].runs)]);
    }
    at_.cycles_to_end = block.cycles;
    at_.flags_in_host = 0;
    for (const Instruction& in : block.instructions) {
        emit_instruction(in);
        memory_.end_instruction();
        at_.cycles_to_end -= in.cycles;
    }
    if (!block.last().ends_block()) {
        branches_.fall_through(block.last().next());
    }
}

void Translator::emit_instruction(const Instruction& in) {
    const u8 flags_in_host = std::exchange(at_.flags_in_host, 0);
    if (in.source == Place::AtConstant && read_may_end_run(in.value)) {
        as_.cmp(byte[as_.in_runtime(&as_.runtime().linked)], 0);
        memory_.interpret_from(in, as_.jump(When::NotZero), 0);
    }
    if (in.op == Op::Interpreted) {
        routines_.call_with(routines_.offsets().interpret, at_.site_of(in));
    } else if (in.ends_block()) {
        branches_.emit_branch(in, flags_in_host);
    } else if (in.op == Op::EnableInterrupts || in.op == Op::DisableInterrupts) {
        branches_.emit_interrupt_switch(in);
    } else if (in.op == Op::Push) {
        memory_.push_word(in);
    } else if (in.op == Op::Pop) {
        memory_.pop_word(in, in.pair == Pair::SP ? esi : host(in.pair));
    } else if (in.op >= Op::LoadPair) {
        arithmetic_.emit_word_operation(in);
    } else if (in.op == Op::Move) {
        memory_.emit_move(in);
    } else if (in.op != Op::Nop) {
        arithmetic_.emit_byte_operation(in);
    }
}

}  // namespace dotwire::jit
