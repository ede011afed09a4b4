#include "core/debug/shell.h"

#include "core/debug/commands/commands.h"

namespace dotwire::debug {
namespace {

constexpr std::size_t longest_line = 4096;

}  // namespace

void Shell::execute(std::string_view line) {
    if (line.size() > longest_line) {
        throw CommandError("a command may have at most {} characters", longest_line);
    }
    line = without_comment(line);
    if (line.empty()) {
        return;
    }
    const CommandEntry& command = find_command(take_word(line));
    if (command.arguments.empty() ? !line.empty() : line.empty() && !command.arguments.starts_with('[')) {
        throw CommandError("usage: {} {}", command.name, command.arguments);
    }
    try {
        command.run(*this, line);
    } catch (const CommandError& error) {
        throw CommandError("{}: {}", command.name, error.what());
    }
}

void Shell::use_files(std::size_t console, const ProjectFiles& files) {
    Workspace& workspace = workspaces_[console];
    if (workspace.files == files) {
        return;
    }
    if (workspace.files.breakpoints != files.breakpoints) {
        try {
            workspace.breakpoints.open(files.breakpoints);
        } catch (const Error& error) {
            say(error.what());
        }
    }
    workspace.files = files;
    load_symbols(console);
}

void Shell::follow_session() {
    for (const std::size_t console : debugger_.follow_session()) {
        workspaces_[console].patches.clear();
        workspaces_[console].search.reset();
        load_symbols(console);
    }
}

void Shell::load_symbols(std::size_t console) {
    Workspace& workspace = workspaces_[console];
    Target& target = debugger_.target(console);
    Notes notes;
    target.symbols = std::make_shared<Symbols>(Symbols::read(workspace.files.symbols, notes));
    target.sources = SourceSearch::around(workspace.files.cartridge, workspace.source_folders);
    for (const Message& note : notes) {
        say(note.english());
    }

    for (const std::string& fault : workspace.breakpoints.set_in(target)) {
        say(fault);
    }
}

void Shell::store_breakpoints() {
    try {
        workspace().breakpoints.store(target().breakpoints);
    } catch (const Error& error) {
        say(fmt::format("The breakpoints will not outlast this run. {}", error.what()));
    }
}

}  // namespace dotwire::debug
