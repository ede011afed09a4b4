// Reads any bytes as a .cdb file, and looks at all that it describes.

#include "core/debug/command_error.h"
#include "core/debug/expression.h"
#include "core/debug/source/call_stack.h"
#include "core/debug/source/cdb_file.h"
#include "core/debug/symbols.h"
#include "core/machine/board_access.h"
#include "core/text/plain_text.h"
#include "tests/fuzz/support/fuzzer.h"
#include "tests/fuzz/support/scenes.h"

namespace dotwire::test {
namespace {

using namespace debug;

void look_at(const Variable& variable, Location code, const Symbols& symbols, Board& board) {
    const auto attempt = [](const auto& work) {
        try {
            work();
        } catch (const CommandError&) {
            // As it may for any variable.
        }
    };
    attempt([&] {
        const Object object = StackFrame{.location = code, .entry_sp = 0xDFF0}.object_of(variable);
        const std::string text = object.type->name() + object.text(board);
        expect(printable(text) == text, "a value is plain text");
    });
    for (const char* selector : {"", "[1]", ".x", "->next->x", "[0][-1]"}) {
        attempt([&] { Expression(variable.name + selector, symbols, {code}).number(board); });
    }
}

}  // namespace

void fuzz(std::span<const u8> input) {
    static const auto session = scene(1, Engine::Interpreter);
    Board& board = board_of(session->console(0));
    Notes notes;
    Symbols symbols;
    symbols.add_source(parse_cdb(input, "game.cdb", notes));
    const DebugInfo& info = symbols.source();
    for (const SourceLine& line : info.lines) {
        const std::string text = symbols.full_text_with_line(location_of_link(line.address));
        expect(printable(text) == text, "a place is plain text");
        expect(info.code_of(line.file, line.number).same_line(line), "a line is found");
    }
    for (const auto& [address, variable] : info.variables) {
        info.variable_at(location_of_link(address));
        look_at(variable, {}, symbols, board);
    }
    for (const Function& function : info.functions) {
        expect(function.first <= function.last, "a function ends after it starts");
        for (const Variable& variable : function.locals) {
            look_at(variable, location_of_link(function.first), symbols, board);
        }
    }
}

std::vector<Bytes> seeds() {
    return text_seeds(
        {"M:a\nF:Fa$f$0_0$0({2}DF,SV:S),C,0,0,0,0,0\nS:La.f$i$2_0$3({1}SC:U),B,1,-1\n"
         "S:La.f$p$1_0$0({2}DG,SI:S),R,0,0,[c,b]\nL:Fa$f$0$0:14000\nL:C$a.c$3$1_0$3:14000\n"
         "L:XFa$f$0$0:14004\nL:A$a$9:14004\nL:A$a$10:14005\n",
         "M:a\nT:Fa$B[({0}S:S$x$0_0$0({1}SB3$4:S),Z,0,0)({1}S:S$next$0_0$0({2}DG,STB:S),Z,0,0)"
         "({3}S:S$f$0_0$0({4}SF:S),Z,0,0)]\nS:G$all$0_0$0({42}DA2d,DA3d,STB:S),E,0,0\nL:G$all$0_0$0:C000\n"
         "S:G$one$0_0$0({2}DG,STB:S),E,0,0\nL:G$one$0_0$0:C100\n"});
}

}  // namespace dotwire::test
