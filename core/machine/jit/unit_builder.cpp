#include "core/machine/jit/unit_builder.h"

#include <algorithm>

#include "core/machine/jit/flag_liveness.h"

namespace dotwire::jit {
namespace {

// Nothing unless the next instruction starts in the same page, so that one page speaks for a block
// and for the address after it.
std::optional<Instruction> decode_within(const CodePage& page, u16 address) {
    std::array<u8, longest_instruction> bytes{};
    for (unsigned index = 0; index < bytes.size() && page.holds(address + index); ++index) {
        bytes[index] = *page.from(address + index);
    }
    const Instruction in = decode(address, bytes);
    return page.holds(address + in.length) ? std::optional(in) : std::nullopt;
}

}  // namespace

UnitBuilder::UnitBuilder(const BlockTable& table, const ModelTraits& model, const JitOptions& options,
                         const AddressSet* traps)
    : table_(table), model_(model), options_(options), traps_(traps) {
    unit_.blocks.reserve(Unit::most_blocks);
    unit_.instructions.reserve(Unit::most_blocks * Unit::longest_block);
}

Unit& UnitBuilder::build(const CodePage& page, u16 address) {
    unit_.page = page;
    unit_.blocks.clear();
    unit_.instructions.clear();
    add_block(address);
    // Each block of RAM stands alone, so that it can be replaced alone.
    for (std::size_t index = 0; index < unit_.blocks.size() && page.is_rom() && options_.chains_blocks();
         ++index) {
        const Instruction& last = unit_.blocks[index].last();
        if (last.condition || !last.ends_block() || last.op == Op::Call) {
            add_if_warm(last.next());
        }
        if (last.op == Op::Jump) {
            add_if_warm(last.value);
        }
    }
    std::ranges::sort(unit_.blocks, {}, &Block::address);
    u32 number = table_.count();
    for (Block& block : unit_.blocks) {
        block.number = ++number;
        analyse(block);
    }
    return unit_;
}

bool UnitBuilder::is_warm(u16 address) const {
    return table_.spot(unit_.page, address).heat > options_.warm_up / 8;
}

bool UnitBuilder::has_block(u16 address) const {
    return table_.find(unit_.page, address) != nullptr ||
           std::ranges::find(unit_.blocks, address, &Block::address) != unit_.blocks.end();
}

void UnitBuilder::add_if_warm(u16 address) {
    const bool continues_block = std::ranges::any_of(unit_.blocks, [&](const Block& block) {
        return !block.last().ends_block() && block.last().next() == address;
    });
    if (unit_.blocks.size() < Unit::most_blocks && unit_.page.holds(address) &&
        (continues_block || is_warm(address)) && !has_block(address)) {
        add_block(address);
    }
}

void UnitBuilder::add_block(u16 address) {
    std::vector<Instruction>& all = unit_.instructions;
    const std::size_t first = all.size();
    while (const std::optional<Instruction> in = decode_within(unit_.page, address)) {
        if (traps_ != nullptr && (*traps_)[address]) {
            break;
        }
        all.push_back(*in);
        address = in->next();
        // A block of RAM checks its bytes when it starts, so it ends where it might change them.
        if (in->ends_block() || all.size() - first == Unit::longest_block ||
            (!unit_.page.is_rom() && in->may_write_memory())) {
            break;
        }
    }
    std::span<Instruction> instructions = std::span(all).subspan(first);
    if (instructions.empty()) {
        return;
    }
    // Code that other blocks start at is not translated twice, but a loop is kept whole.
    if (unit_.page.is_rom() && !is_loop(instructions)) {
        const Instruction& last = instructions.back();
        const auto cut =
            std::find_if(instructions.begin() + 1, instructions.end(), [&](const Instruction& in) {
                return (last.op == Op::Jump && last.value == in.address) || is_warm(in.address) ||
                       has_block(in.address);
            });
        instructions = {instructions.begin(), cut};
    }
    unit_.blocks.push_back({.instructions = instructions});
}

void UnitBuilder::analyse(Block& block) const {
    for (const Instruction& in : block.instructions) {
        block.cycles += in.cycles;
    }
    if (options_.drops_dead_flags()) {
        drop_dead_flags(block, unit_.page, model_);
    }
    if (options_.shortens_loops() && is_loop(block.instructions)) {
        block.wait = as_wait_loop(block.instructions, unit_.page, model_);
        block.counted = as_counted_loop(block.instructions);
    }
}

}  // namespace dotwire::jit
