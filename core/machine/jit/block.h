#pragma once

#include <span>
#include <vector>

#include "core/machine/jit/code_page.h"
#include "core/machine/jit/instruction.h"
#include "core/machine/jit/loop_shapes.h"

namespace dotwire::jit {

// Instructions that run one after the other, of which only the last can branch.
struct Block {
    std::span<Instruction> instructions;
    int cycles = 0;  // with the branch taken
    std::optional<WaitLoop> wait{};
    std::optional<CountedLoop> counted{};

    // Its number in the block table, and where its translation is in the code cache.
    u32 number = 0;
    u32 entry = 0;
    u32 body = 0;

    u16 address() const { return instructions.front().address; }
    const Instruction& last() const { return instructions.back(); }
};

// Neighbouring blocks of one page that are compiled together, in the order of their addresses.
struct Unit {
    static constexpr std::size_t most_blocks = 16;
    // Longer blocks would leave more to the interpreter before each deadline.
    static constexpr std::size_t longest_block = 20;

    CodePage page;
    std::vector<Block> blocks;
    std::vector<Instruction> instructions;
};

}  // namespace dotwire::jit
