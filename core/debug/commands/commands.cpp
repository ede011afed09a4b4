#include "core/debug/commands/commands.h"

#include "core/debug/memory.h"

namespace dotwire::debug {
namespace {

CommandFunction help;

constexpr bool yielding = true;

// clang-format off
constexpr auto entries = std::to_array<CommandEntry>({
    {"continue", "c", "", "Run until something stops it", command::go_on},
    {"step", "s", "[N]", "Run one instruction, or N", command::step},
    {"next", "n", "[N]", "The same, but run through calls and interrupts", command::next},
    {"finish", "fin", "", "Run until this routine has returned", command::finish},
    {"frame", "f", "[N]", "Run to the end of this frame, or of N frames", command::frame},
    {"reverse-step", "rs", "[N]", "Go back one instruction, or N", command::reverse_step},
    {"reverse-continue", "rc", "", "Go back to the last breakpoint or watchpoint", command::reverse_continue,
     "For a watchpoint it stops before the instruction that made the access."},
    {"step-line", "sl", "[N]", "Run to the next line of C, or N lines", command::step_line, "", yielding},
    {"next-line", "nl", "[N]", "The same, but run through calls", command::next_line, "", yielding},
    {"reverse-step-line", "rsl", "[N]", "Go back one line of C, or N", command::reverse_step_line, "", yielding},
    {"reverse-next-line", "rnl", "[N]", "The same, but go back over calls", command::reverse_next_line},
    {"pause", "", "", "Stop a running game", command::pause},
    {"break", "b", "[ADDRESS [if CONDITION]]", "Set a breakpoint, or list them all", command::add_break,
     "break Main\nbreak $0150\nbreak game.c:41\nbreak 02:4000 if a == 3 && [wLives] == 0"},
    {"watch", "w", "[read|write|access] ADDRESS[..LAST] [== VALUE] [if CONDITION]",
     "Stop after an access to memory; usually a write", command::add_watch,
     "watch wScore\nwatch read $C000..$C0FF\nwatch LCDC == 0"},
    {"delete", "d", "[NUMBER...]", "Remove breakpoints and watchpoints, or all of them", command::remove},
    {"backtrace", "bt", "", "Show the calls that led here", command::backtrace},
    {"list", "l", "[FILE:LINE|ADDRESS [N]]", "Show lines of C", command::list_source},
    {"locals", "", "[FRAME]", "Show a function's variables, by its number in the backtrace", command::locals},
    {"history", "hist", "[N]", "Show the last instructions, with the registers before each", command::history},
    {"registers", "r", "", "Show the CPU's registers", command::registers},
    {"hardware", "io", "[NAME]", "Show hardware registers with their bits spelled out", command::hardware},
    {"sgb", "", "[packets|palettes|attributes]", "Show what a Super Game Boy has been sent", command::super_game_boy},
    {"print", "p", "EXPRESSION", "Show a value", command::print,
     "Numbers: 336, $150, %1010, and 02:4000 for an address with its bank.\n"
     "Names: a f b c d e h l af bc de hl sp pc, zf nf hf cf ime, symbols, hardware registers.\n"
     "[x] is the byte at x, {x} the word, and bank(x) its bank. The operators are those of C.\n"
     "With a .cdb file: locals, bees[2].x, bee->x, &bee, and *score for the value of a global."},
    {"assert", "", "EXPRESSION", "Fail if a value is 0, which ends a piped session with status 1", command::assert_true},
    {"disassemble", "dis", "[ADDRESS [N]]", "Show instructions", command::disassemble},
    {"meminspect", "x", "ADDRESS [LENGTH] | rom|vram|sram|wram|oam|io|hram [BANK]", "Show memory",
     command::meminspect},
    {"find", "", "[BYTES | any | changed | same | up | down | +N | -N | == N]",
     "Search memory, then narrow the search", command::find,
     "find 3, find $DE $AD, find \"text\" and find any start a search.\n"
     "The others keep the places in RAM that changed so since the last find."},
    {"set", "", "REGISTER|[ADDRESS]|{ADDRESS}|VARIABLE = VALUE", "Change a register, a byte, a word or a variable", command::set,
     "A write below $8000 goes to the mapper. To change ROM, use patch."},
    {"patch", "", "ADDRESS BYTES|INSTRUCTION", "Change memory or ROM, but not the file", command::patch,
     "patch $0150 $00 $00\npatch Main+3 jr nz, Main"},
    {"undo", "", "", "Take back the last patch", command::undo},
    {"call", "", "ADDRESS", "Run a routine and come back", command::call},
    {"exec", "", "INSTRUCTION", "Run an instruction that is not in the program", command::exec},
    {"recompile", "", "[ADDRESS]", "Drop compiled code and show a block's translation", command::recompile},
    {"buttons", "", "BUTTONS", "Hold these buttons from now on", command::buttons, "buttons a+right\nbuttons -"},
    {"reset", "", "", "Switch the console off and on again", command::reset},
    {"screenshot", "", "FILE", "Write the last picture, as .png or .ppm", command::screenshot},
    {"save-state", "", "FILE", "Write a state", command::save_state},
    {"load-state", "", "FILE [anyway]", "Load a state", command::load_state,
     "With anyway, also one from before the cartridge was rebuilt."},
    {"console", "", "[1-4]", "Choose the console of a link that commands are about", command::console},
    {"symbols", "", "[FILE]", "Read the symbols again, or those of another file", command::symbols},
    {"sources", "", "[FOLDER]", "List the source files, and look for them in this folder too", command::sources},
    {"option", "", "[ld-b-b|messages|warnings|timing ignore|tell|stop]", "Choose what these events do", command::option},
    {"hash", "", "", "Show the frame count and the state_hash", command::hash},
    {"crash-report", "", "FILE", "Write the registers, the history and a state", command::crash_report},
    {"help", "h", "[COMMAND]", "List the commands, or explain one", help},
    {"quit", "q", "[STATUS]", "Leave the debugger", command::quit},
});
// clang-format on

void help(Shell& shell, std::string_view name) {
    if (name.empty()) {
        for (const CommandEntry& entry : entries) {
            shell.say(fmt::format("{:<17} {:<4} {}", entry.name, entry.short_form, entry.summary));
        }
        return;
    }
    const CommandEntry& entry = find_command(name);
    shell.say(fmt::format("{} {}", entry.name, entry.arguments));
    shell.say(fmt::format("{}.", entry.summary));
    for (std::string_view rest = entry.details; !rest.empty();) {
        shell.say(fmt::format("  {}", take_until(rest, '\n')));
    }
}

}  // namespace

std::span<const CommandEntry> command_list() {
    return entries;
}

const CommandEntry& find_command(std::string_view word) {
    const std::string wanted = lower_case(word);
    std::vector<const CommandEntry*> begun;
    for (const CommandEntry& entry : entries) {
        if (entry.name == wanted || entry.short_form == wanted) {
            return entry;
        }
        if (entry.name.starts_with(wanted)) {
            begun.push_back(&entry);
        }
    }
    if (std::ranges::count(begun, false, &CommandEntry::yields) == 1) {
        std::erase_if(begun, [](const CommandEntry* entry) { return entry->yields; });
    }
    if (begun.empty()) {
        throw CommandError("unknown command \"{}\"; help lists the commands", word);
    }
    if (begun.size() > 1) {
        std::string names;
        for (const CommandEntry* entry : begun) {
            names += fmt::format("{}{}", names.empty() ? "" : " or ", entry->name);
        }
        throw CommandError("\"{}\" could be {}", word, names);
    }
    return *begun[0];
}

i64 parse_count(Shell& shell, std::string_view text, i64 usual, i64 most) {
    return text.empty() ? usual : shell.expression(text).number_within(shell.board(), 1, most);
}

Location take_address(Shell& shell, std::string_view& arguments) {
    const std::string_view word = arguments.substr(0, arguments.find_first_of(" \t,"));
    arguments = trimmed(arguments.substr(word.size()));
    arguments = trimmed(arguments.substr(arguments.starts_with(',') ? 1 : 0));
    return parse_address(word, shell.symbols(), shell.target().scope()).location(shell.board());
}

u16 mapped_address(Shell& shell, std::string_view arguments) {
    const Location location = parse_address(arguments, shell.symbols()).location(shell.board());
    if (!location.in_bank_of(locate(shell.board(), location.address))) {
        throw CommandError("the bank of {} is not mapped; switch to it first", location.text());
    }
    return location.address;
}

std::filesystem::path parse_file(std::string_view text) {
    const bool quoted = text.size() >= 2 && text.starts_with('"') && text.ends_with('"');
    return quoted ? text.substr(1, text.size() - 2) : text;
}

std::string typed_text(const Object& object, Board& board) {
    const std::string holder(object.registers.rbegin(), object.registers.rend());
    return fmt::format("{} = {}{}", object.type->name(), object.text(board),
                       holder.empty() ? "" : fmt::format(" (if it is still in {})", holder));
}

std::vector<u8> parse_bytes(Shell& shell, std::string_view text) {
    std::vector<u8> bytes;
    while (!(text = text.substr(std::min(text.find_first_not_of(" \t,"), text.size()))).empty()) {
        if (text.starts_with('"')) {
            if (text.find('"', 1) == std::string_view::npos) {
                throw CommandError("the text {} has no closing quote", text);
            }
            text.remove_prefix(1);
            const std::string_view letters = take_until(text, '"');
            bytes.insert(bytes.end(), letters.begin(), letters.end());
        } else {
            const std::string_view word = text.substr(0, text.find_first_of(" \t,"));
            bytes.push_back(Expression(word, shell.symbols()).number_within(shell.board(), -128, 255));
            text.remove_prefix(word.size());
        }
    }
    if (bytes.empty()) {
        throw CommandError("the bytes are missing");
    }
    return bytes;
}

}  // namespace dotwire::debug
