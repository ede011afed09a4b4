#include "core/debug/code/host_code.h"

#include <Zydis/Zydis.h>
#include <fmt/format.h>

#include <algorithm>

#include "core/platform/shared_library.h"

namespace dotwire::debug {
namespace {

constexpr std::size_t bytes_a_row = 16;

// Only one command needs the library, so it is not linked, and costs other runs nothing.
auto find_disassembler() {
    const std::string version =
        fmt::format("{}.{}", ZYDIS_VERSION_MAJOR(ZYDIS_VERSION), ZYDIS_VERSION_MINOR(ZYDIS_VERSION));
    return reinterpret_cast<decltype(&ZydisDisassembleIntel)>(
        SharedLibrary{"Zydis", version}.function("ZydisDisassembleIntel"));
}

// A jump within the listing names an offset in it. Any other leads to code that all blocks share.
std::string text_of(const ZydisDisassembledInstruction& instruction, std::size_t code_size) {
    std::string text = instruction.text;
    const ZydisDecodedOperand& operand = instruction.operands[0];
    if (instruction.info.operand_count_visible != 1 || operand.type != ZYDIS_OPERAND_TYPE_IMMEDIATE ||
        operand.imm.is_relative == 0) {
        return text;
    }
    const u64 target = instruction.runtime_address + instruction.info.length + operand.imm.value.u;
    text.erase(text.rfind(' ') + 1);
    return text + (target < code_size ? fmt::format("+{:04X}", target) : "<outside>");
}

}  // namespace

std::vector<std::string> list_host_code(std::span<const u8> code) {
    const auto disassemble = find_disassembler();
    std::vector<std::string> lines;
    for (std::size_t offset = 0; offset < code.size();) {
        const std::span<const u8> rest = code.subspan(offset);
        ZydisDisassembledInstruction instruction;
        const bool decoded =
            disassemble != nullptr && ZYAN_SUCCESS(disassemble(ZYDIS_MACHINE_MODE_LONG_64, offset,
                                                               rest.data(), rest.size(), &instruction));
        const std::size_t length = decoded ? instruction.info.length : std::min(bytes_a_row, rest.size());
        lines.push_back(fmt::format("   +{:04X}  {}", offset,
                                    decoded ? text_of(instruction, code.size())
                                            : fmt::format("{:02X}", fmt::join(rest.first(length), " "))));
        offset += length;
    }
    if (disassemble == nullptr && !code.empty()) {
        lines.emplace_back("Install the Zydis library to see these bytes as instructions");
    }
    return lines;
}

}  // namespace dotwire::debug
