#include "core/debug/crash.h"

#include <fmt/core.h>

#include "core/debug/memory.h"
#include "core/machine/board.h"

namespace dotwire::debug {

bool in_endless_rst(Board& board) {
    constexpr u16 vector_bits = 0x38;
    constexpr u8 rst_00 = 0xC7;
    const u16 pc = board.cpu.registers.pc;
    return (pc & ~vector_bits) == 0 && board.cpu.mode == CpuMode::Running &&
           read_memory(board, {pc}) == (rst_00 | pc);
}

std::string crash_of(Board& board) {
    if (board.cpu.mode == CpuMode::Locked) {
        return "an illegal opcode";
    }
    return in_endless_rst(board) ? fmt::format("an endless rst ${:02X}", board.cpu.registers.pc) : "";
}

}  // namespace dotwire::debug
