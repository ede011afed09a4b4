#include "core/debug/code/opcodes.h"

#include <fmt/core.h>

#include "core/debug/words.h"

namespace dotwire::debug {
namespace {

using Row = std::array<const char*, 8>;

constexpr Row bytes{"b", "c", "d", "e", "h", "l", "[hl]", "a"};
constexpr Row arithmetic{"add", "adc", "sub", "sbc", "and", "xor", "or", "cp"};
constexpr Row shifts{"rlc", "rrc", "rl", "rr", "sla", "sra", "swap", "srl"};

// An opcode is xxyyyzzz. These are the quarters x = 0 and x = 3, by z and then y. An empty row
// follows a rule, and "db" is an illegal opcode.
// clang-format off
constexpr std::array<Row, 8> first_quarter{{
    {"nop", "ld [W],sp", "stop", "jr R", "jr nz,R", "jr z,R", "jr nc,R", "jr c,R"},
    {"ld bc,W", "add hl,bc", "ld de,W", "add hl,de", "ld hl,W", "add hl,hl", "ld sp,W", "add hl,sp"},
    {"ld [bc],a", "ld a,[bc]", "ld [de],a", "ld a,[de]", "ld [hl+],a", "ld a,[hl+]", "ld [hl-],a", "ld a,[hl-]"},
    {"inc bc", "dec bc", "inc de", "dec de", "inc hl", "dec hl", "inc sp", "dec sp"},
    {}, {}, {},
    {"rlca", "rrca", "rla", "rra", "daa", "cpl", "scf", "ccf"},
}};
constexpr std::array<Row, 8> last_quarter{{
    {"ret nz", "ret z", "ret nc", "ret c", "ldh [H],a", "add sp,S", "ldh a,[H]", "ld hl,sp+S"},
    {"pop bc", "ret", "pop de", "reti", "pop hl", "jp hl", "pop af", "ld sp,hl"},
    {"jp nz,W", "jp z,W", "jp nc,W", "jp c,W", "ldh [c],a", "ld [W],a", "ldh a,[c]", "ld a,[W]"},
    {"jp W", "prefix B", "db", "db", "db", "db", "di", "ei"},
    {"call nz,W", "call z,W", "call nc,W", "call c,W", "db", "db", "db", "db"},
    {"push bc", "call W", "push de", "db", "push hl", "db", "push af", "db"},
    {}, {},
}};
// clang-format on

std::string text_of(u8 opcode) {
    const int y = opcode >> 3 & 7;
    const int z = opcode & 7;
    switch (opcode >> 6) {
    case 0:
        if (first_quarter[z][y] != nullptr) {
            return first_quarter[z][y];
        }
        return z == 6 ? fmt::format("ld {},B", bytes[y])
                      : fmt::format("{} {}", z == 4 ? "inc" : "dec", bytes[y]);
    case 1: return y == 6 && z == 6 ? "halt" : fmt::format("ld {},{}", bytes[y], bytes[z]);
    case 2: return fmt::format("{} a,{}", arithmetic[y], bytes[z]);
    default:
        if (last_quarter[z][y] != nullptr) {
            return last_quarter[z][y];
        }
        return z == 6 ? fmt::format("{} a,B", arithmetic[y]) : fmt::format("rst ${:02X}", y * 8);
    }
}

InstructionKind kind_of(u8 opcode) {
    using enum InstructionKind;
    switch (opcodes[opcode].flow) {
    case Opcode::Flow::Jump: return Jump;
    case Opcode::Flow::Call: return Call;
    case Opcode::Flow::Return: return Return;
    case Opcode::Flow::Halt:
    case Opcode::Flow::Stop: return Control;
    case Opcode::Flow::Illegal: return Illegal;
    case Opcode::Flow::Next: break;
    }
    const std::string mnemonic = form_of(opcode).mnemonic;
    constexpr auto groups = std::to_array<std::pair<std::string_view, InstructionKind>>({
        {" ld ldh ", Load},
        {" prefix rlca rrca rla rra and or xor cpl ", Bits},
        {" push pop ", Stack},
        {" nop di ei ", Control},
    });
    for (const auto& [mnemonics, kind] : groups) {
        if (mnemonics.find(" " + mnemonic + " ") != std::string_view::npos) {
            return kind;
        }
    }
    return Arithmetic;
}

std::array<OpcodeFacts, 256> gather_facts() {
    std::array<OpcodeFacts, 256> facts{};
    for (unsigned opcode = 0; opcode < facts.size(); ++opcode) {
        const u8 length = opcodes[opcode].length + (opcode == stop_opcode ? 1 : 0);
        facts[opcode] = {length, kind_of(opcode)};
    }
    return facts;
}

}  // namespace

Form form_of(u8 opcode) {
    const std::string text = text_of(opcode);
    std::string_view rest = text;
    Form form{std::string(take_word(rest))};
    for (const std::string_view operand : split_list(rest)) {
        form.operands.emplace_back(operand);
    }
    return form;
}

Form prefixed_form_of(u8 opcode) {
    constexpr std::array<const char*, 4> bit_operations{"", "bit", "res", "set"};
    const int y = opcode >> 3 & 7;
    if (opcode < 0x40) {
        return {shifts[y], {bytes[opcode & 7]}};
    }
    return {bit_operations[opcode >> 6], {std::to_string(y), bytes[opcode & 7]}};
}

const OpcodeFacts& facts_of(u8 opcode) {
    static const std::array<OpcodeFacts, 256> facts = gather_facts();
    return facts[opcode];
}

}  // namespace dotwire::debug
