#include "core/session/link/next_link_access.h"

#include <optional>

#include "core/machine/memory_map.h"
#include "devices/io_registers.h"

namespace dotwire {
namespace {

constexpr u8 halt_opcode = 0x76;
constexpr u8 stop_opcode = 0x10;
constexpr int last_push_cycle = 4;

struct Access {
    u16 address;
    int cycle;  // the opcode's is 0
    bool writes;
};

u8 code_at(Board& board, u16 address) {
    const u8* page = board.pages.readable[address / PageTable::page_size];
    return page != nullptr ? page[address % PageTable::page_size] : board.peek(address);
}

// The last access of an instruction to data outside the stack.
std::optional<Access> data_access(Board& board, u8 opcode) {
    const Registers& r = board.cpu.registers;
    const auto operand = [&](int index) {
        return code_at(board, r.pc + index + (board.cpu.halt_bug ? 0 : 1));
    };
    const auto word = [&] { return make_word(operand(1), operand(0)); };
    const bool stores = opcode < 0x40 ? !bit(opcode, 3) : !bit(opcode, 4);
    switch (opcode) {
    case 0x02:
    case 0x0A: return Access{r.bc, 1, stores};
    case 0x12:
    case 0x1A: return Access{r.de, 1, stores};
    case 0x22:
    case 0x2A:
    case 0x32:
    case 0x3A: return Access{r.hl, 1, stores};
    case 0x34:
    case 0x35:
    case 0x36: return Access{r.hl, 2, true};
    case 0xE2:
    case 0xF2: return Access{make_word(0xFF, low_byte(r.bc)), 1, stores};
    case 0xE0:
    case 0xF0: return Access{make_word(0xFF, operand(0)), 2, stores};
    case 0xEA:
    case 0xFA: return Access{word(), 3, stores};
    case 0xCB: {
        const u8 operation = operand(0);
        const bool only_tests = operation >> 6 == 1;
        return operation % 8 == 6 ? std::optional(Access{r.hl, only_tests ? 2 : 3, !only_tests})
                                  : std::nullopt;
    }
    default: break;
    }
    const bool to_memory = opcode >> 3 == halt_opcode >> 3;
    const bool from_memory = opcode >= 0x40 && opcode < 0xC0 && opcode % 8 == 6;
    return to_memory || from_memory ? std::optional(Access{r.hl, 1, to_memory}) : std::nullopt;
}

}  // namespace

Time next_link_access(Board& board) {
    const Time now = board.now;
    const Time cycle = board.divider.dots_per_cycle();
    const CpuTiming& timing = board.timing();
    if (board.cpu.mode != CpuMode::Running) {
        return now + timing.halt_sample;
    }
    if (board.vram_dma.block_due()) {
        return now;
    }
    if (board.cpu.ime && board.interrupts.pending() != 0) {
        return now + last_push_cycle * cycle + timing.acknowledge_delay;
    }
    const u8 opcode = code_at(board, board.cpu.registers.pc);
    if (opcode == halt_opcode || opcode == stop_opcode) {
        return now + cycle;
    }
    const std::optional<Access> access = data_access(board, opcode);
    if (!access || region_of(access->address) != Region::Registers) {
        return now;
    }
    const bool lands_late = access->writes && access->address == io::interrupt_flags;
    return now + access->cycle * cycle + (lands_late ? timing.if_write_delay : 0);
}

}  // namespace dotwire
