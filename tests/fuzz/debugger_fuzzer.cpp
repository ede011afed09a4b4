// Takes any text as a file of breakpoints, and then as the debugger's commands.

#include "core/debug/commands/commands.h"
#include "core/debug/commands/typing.h"
#include "tests/fuzz/support/fuzzer.h"
#include "tests/fuzz/support/scenes.h"

namespace dotwire::test {
namespace {

using namespace debug;

void type(Shell& shell, std::string_view line) {
    completions(line, shell.symbols());
    // These take the name of any file.
    std::string_view rest = line;
    CommandFunction* const run = find_command(take_word(rest)).run;
    if (run == command::crash_report || run == command::symbols || run == command::screenshot ||
        run == command::save_state || run == command::load_state) {
        return;
    }
    shell.execute(line);
    Debugger& debugger = shell.debugger();
    if (debugger.running()) {
        debugger.run(debugger.unfinished_run().value_or(debugger.session().now() + 2000));
    }
}

}  // namespace

// The input's first byte picks the game.
void fuzz(std::span<const u8> input) {
    Choices choices(input);
    const auto choice = choices.number<u8>();
    const auto session = scene(choice % 64, choice < 128 ? Engine::Interpreter : Engine::Jit);
    Shell shell(*session);
    static const auto symbols = scratch_file("game.sym", bytes_of("00:0150 Main\n02:4000 Far\n00:c000 _x\n"));
    shell.use_files(0, {symbols, scratch_file("breakpoints", choices.rest())});

    std::string_view text = text_of(choices.rest());
    for (int count = 0; count < 12 && !text.empty(); ++count) {
        try {
            succeeds([&] { type(shell, take_until(text, '\n')); });
        } catch (const CommandError& error) {
            shell.say(error.what());
        }
        for (const std::string& line : shell.take_output()) {
            expect(line.find('\x1B') == std::string::npos, "the output has no escapes");
        }
    }
}

std::vector<Bytes> seeds() {
    std::vector<Bytes> all;
    for (const std::string_view text :
         {"break Main if a == 3\nb 02:4000\nwatch read $C000..$C0FF\nwatch LCDC == 0\nc\nrc\nd 1\nb\n",
          "step 20\nrs 3\nnext\nfinish\nbt\nhist 5\nframe 1\npause\nconsole 2\nr\nhash\n",
          "set a = 1\nset [$FF40] = 0\nset {$2000} = -1\nset pc Main\ns\nset [$FF46] = $C0\nc\nio LCDC\n",
          "patch Main+3 jr nz, Main\npatch $C000 1 \"ab\"\nundo\ncall Main\nexec stop\nrecompile\n",
          "find 3\ns\nfind +1\nfind == 2\nx oam\nx sram 1\nx Far 20\ndis Main 4\np [x] ; note\nhelp b\n",
          "assert 0\nquit 3\n",
          "option warnings stop\noption timing tell\nexec ld b, b\nc\nset [$FF55] = $81\nexec halt\nc\n"}) {
        for (const u8 game : {1, 21, 22, 132}) {
            all.push_back(with_prefix({game}, bytes_of(text)));
        }
    }
    return all;
}

}  // namespace dotwire::test
