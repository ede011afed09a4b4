#include "core/machine/engine/next_link_access.h"

#include <optional>

#include "core/machine/memory_map.h"
#include "devices/cpu/opcode_table.h"

namespace dotwire {
namespace {

constexpr int last_push_cycle = 4;

u8 code_at(Board& board, u16 address) {
    const u8* page = board.pages.readable[address / PageTable::page_size];
    return page != nullptr ? page[address % PageTable::page_size] : decoder::peek(board, address);
}

// The bytes after the opcode.
u8 operand(Board& board, int index) {
    return code_at(board, board.cpu.registers.pc + index + (board.cpu.halt_bug ? 0 : 1));
}

// Nothing for the stack and for `ld [nn], sp`, which are not put in order.
std::optional<u16> data_address(Board& board, Opcode::Data data) {
    using enum Opcode::Data;
    const Registers& r = board.cpu.registers;
    switch (data) {
    case Bc: return r.bc;
    case De: return r.de;
    case Hl: return r.hl;
    case HighC: return make_word(0xFF, low_byte(r.bc));
    case HighByte: return make_word(0xFF, operand(board, 0));
    case Word: return make_word(operand(board, 1), operand(board, 0));
    default: return std::nullopt;
    }
}

}  // namespace

Time next_link_access(Board& board) {
    const Time now = board.now;
    const Time cycle = board.divider.dots_per_cycle();
    const CpuTiming& timing = board.timing();
    if (board.cpu.mode != CpuMode::Running) {
        return now + timing.halt_sample;
    }
    if (board.vram_dma.block_due() || board.cpu.prefetch != Prefetch::None) {
        return now;
    }
    if (board.cpu.ime && board.interrupts.pending() != 0) {
        return now + last_push_cycle * cycle + timing.acknowledge_delay;
    }
    const u8 first = code_at(board, board.cpu.registers.pc);
    const Opcode& opcode = first == prefix_opcode ? prefixed_opcodes[operand(board, 0)] : opcodes[first];
    if (opcode.flow == Opcode::Flow::Halt || opcode.flow == Opcode::Flow::Stop) {
        return now + cycle;
    }
    const std::optional<u16> address = data_address(board, opcode.data);
    if (!address || (region_of(*address) != Region::Registers && !board.cartridge.shows_infrared(*address))) {
        return now;
    }
    return now + opcode.last_access_cycle() * cycle;
}

}  // namespace dotwire
