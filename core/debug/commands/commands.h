#pragma once

#include "core/debug/command_error.h"
#include "core/debug/shell.h"
#include "core/debug/words.h"

namespace dotwire::debug {

using CommandFunction = void(Shell& shell, std::string_view arguments);

struct CommandEntry {
    std::string_view name;
    std::string_view short_form;
    // As the help shows them. They are required unless this starts with a bracket.
    std::string_view arguments;
    std::string_view summary;
    CommandFunction* run;
    // Lines for `help NAME`.
    std::string_view details = "";
    // Whether it leaves a start of its name to a command that scripts already call by that start.
    bool yields = false;
};

std::span<const CommandEntry> command_list();
// By its name, its short form, or the start of its name alone. Throws CommandError.
const CommandEntry& find_command(std::string_view word);

// An optional argument that says how many.
i64 parse_count(Shell& shell, std::string_view text, i64 usual, i64 most);
// Removes the address from "ADDRESS REST" or "ADDRESS, REST". It has no spaces in it.
Location take_address(Shell& shell, std::string_view& arguments);
// An address whose bank has to be the one that is mapped.
u16 mapped_address(Shell& shell, std::string_view arguments);
// Numbers, and texts in quotes.
std::vector<u8> parse_bytes(Shell& shell, std::string_view text);
// A name, which may be in quotes.
std::filesystem::path parse_file(std::string_view text);
// Such as "unsigned char[2] = {3, 0}".
std::string typed_text(const Object& object, Board& board);

namespace command {

// running.cpp
CommandFunction go_on, step, next, finish, frame, reverse_step, reverse_continue, pause, console;
CommandFunction add_break, add_watch, remove, option;
// looking.cpp
CommandFunction backtrace, registers, print, disassemble, meminspect, history, hardware, hash, symbols;
CommandFunction crash_report, recompile;
// changing.cpp
CommandFunction set, patch, undo, call, exec;
// finding.cpp
CommandFunction find;
// source.cpp
CommandFunction step_line, next_line, reverse_step_line, reverse_next_line, list_source, locals, sources;
// scripting.cpp
CommandFunction assert_true, quit, reset, buttons, screenshot, save_state, load_state;
// super_game_boy.cpp
CommandFunction super_game_boy;

}  // namespace command
}  // namespace dotwire::debug
