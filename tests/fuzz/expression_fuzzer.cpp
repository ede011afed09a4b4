// Evaluates any text as a debugger's expression, and assembles it as an instruction.

#include "core/debug/code/assembler.h"
#include "core/debug/code/disassembler.h"
#include "core/debug/command_error.h"
#include "core/debug/expression.h"
#include "core/debug/symbols.h"
#include "core/machine/board_access.h"
#include "tests/fuzz/support/fuzzer.h"
#include "tests/fuzz/support/scenes.h"

namespace dotwire::test {

using namespace debug;

void fuzz(std::span<const u8> input) {
    static const auto session = scene(4, Engine::Interpreter);
    static Notes notes;
    static const Symbols symbols =
        Symbols::parse(bytes_of("00:0150 Main\n02:4000 Far\n03:d000 _x\n"), "", notes);
    Board& board = board_of(session->console(0));
    const Evaluator evaluate = [&](std::string_view text) { return Expression(text, symbols).number(board); };
    const std::array<std::function<void()>, 2> readings{
        [&] { Expression(text_of(input), symbols).location(board); },
        [&] { assemble(text_of(input), 0x200, evaluate); }};
    for (const auto& reading : readings) {
        try {
            reading();
        } catch (const CommandError&) {
            continue;
        }
    }
}

std::vector<Bytes> seeds() {
    std::vector<Bytes> all = text_seeds({"[hl+1] == $FF && {sp} != Main || !zf", "bank(Far) << 62 >> -1 % 0",
                                         "(02:4000 + %101) * ~x / -1 ^ LCDC", "9223372036854775807 - -a <= 1",
                                         "db 1, 2, \"a\"", "ldi a, (hl)"});
    for (unsigned opcode = 0; opcode < 0x100; opcode += 3) {
        const std::string text = disassemble({0x200}, {static_cast<u8>(opcode), 0x46, 0xFF}, {}).text;
        all.emplace_back(text.begin(), text.end());
    }
    return all;
}

}  // namespace dotwire::test
