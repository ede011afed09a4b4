#include "core/debug/code/disassembler.h"

#include <fmt/core.h>

#include "core/debug/hardware_registers.h"
#include "core/debug/memory.h"
#include "core/debug/symbols.h"
#include "devices/cpu/registers.h"

namespace dotwire::debug {
namespace {

// Any number below this is more likely a count than an address, unless it is jumped to.
constexpr u16 first_likely_address = 0x100;

std::string address_text(u16 address, const Instruction& user, const Symbols& symbols, Board* board) {
    Location location = board != nullptr ? locate(*board, address) : Location{address};
    if (address >> 14 == 1 && user.location.address >> 14 == 1) {
        location.bank = user.location.bank;
    }
    const std::string_view label = symbols.label_at(location);
    if (!label.empty() && (address >= first_likely_address || user.kind != InstructionKind::Load)) {
        return std::string(label);
    }
    return fmt::format("${:04X}", address);
}

std::string operand_text(std::string operand, const Instruction& user, const Symbols& symbols, Board* board) {
    const std::size_t place = operand.find_first_of("BWHRS");
    if (place == std::string::npos) {
        return operand;
    }
    const u8 byte = user.bytes[1];
    const int offset = byte < 0x80 ? byte : byte - 0x100;
    switch (operand[place]) {
    case 'B': return fmt::format("${:02X}", byte);
    case 'S': return place == 0 ? std::to_string(offset) : fmt::format("sp{:+}", offset);
    case 'R': return address_text(user.location.address + 2 + offset, user, symbols, board);
    default: break;
    }
    const u16 address = make_word(operand[place] == 'H' ? 0xFF : user.bytes[2], byte);
    const HardwareRegister* hardware = place > 0 ? hardware_register_at(address) : nullptr;
    return operand.replace(place, 1,
                           hardware != nullptr ? "r" + std::string(hardware->name)
                                               : address_text(address, user, symbols, board));
}

// Decoding from further back falls into step with the real instructions within a few of them.
Location start_before(Board& board, Location location, int instructions) {
    for (int distance = std::min<int>(instructions * 3 + 8, location.address); distance > 0; --distance) {
        std::vector<int> starts;
        int offset = -distance;
        for (; offset < 0; offset += facts_of(read_memory(board, location + offset)).length) {
            starts.push_back(offset);
        }
        if (offset == 0) {
            return location + starts[std::max<i64>(0, std::ssize(starts) - instructions)];
        }
    }
    return location;
}

}  // namespace

std::string Instruction::bytes_text() const {
    std::string hex;
    for (int index = 0; index < length; ++index) {
        hex += fmt::format("{}{:02X}", index == 0 ? "" : " ", bytes[index]);
    }
    return hex;
}

Instruction disassemble(Location location, const std::array<u8, 3>& bytes, const Symbols& symbols,
                        Board* board) {
    const OpcodeFacts& facts = facts_of(bytes[0]);
    Form form = bytes[0] == prefix_opcode ? prefixed_form_of(bytes[1]) : form_of(bytes[0]);
    if (facts.kind == InstructionKind::Illegal) {
        form.mnemonic += fmt::format(" ${:02X}", bytes[0]);
    } else if (bytes[0] == stop_opcode && bytes[1] != 0) {
        form.operands = {"B"};
    }
    Instruction instruction{location,   bytes,         facts.length,
                            facts.kind, form.mnemonic, std::string(symbols.label_at(location))};
    const char* separator = " ";
    for (const std::string& operand : form.operands) {
        instruction.text += separator + operand_text(operand, instruction, symbols, board);
        separator = ", ";
    }
    return instruction;
}

std::vector<Instruction> disassemble_around(Board& board, const Symbols& symbols, Location location,
                                            int before, int count) {
    std::vector<Instruction> instructions;
    Location at = before > 0 ? start_before(board, location, before) : location;
    for (int index = 0; index < count; ++index) {
        const Location shown = at.bank ? at : locate(board, at.address);
        instructions.push_back(disassemble(shown, read_code(board, at), symbols, &board));
        at = at + instructions.back().length;
    }
    return instructions;
}

}  // namespace dotwire::debug
