#pragma once

#include <utility>

#include "core/debug/breakpoint_file.h"
#include "core/debug/debugger.h"

namespace dotwire::debug {

// Where a console's symbols come from and its breakpoints are kept. Any may be empty.
struct ProjectFiles {
    std::filesystem::path symbols;
    std::filesystem::path breakpoints;
    // Source files are looked for near it, and compared with it in age.
    std::filesystem::path cartridge{};

    bool operator==(const ProjectFiles&) const = default;
};

// What the commands remember about one console.
struct Workspace {
    struct Patch {
        Location location;
        std::vector<u8> old_bytes;
    };
    struct Candidate {
        Location location;
        u8 value;
    };

    ProjectFiles files;
    BreakpointFile breakpoints;
    std::vector<std::filesystem::path> source_folders;
    std::vector<Patch> patches;
    std::optional<std::vector<Candidate>> search;
};

// What only the owner of the session can do. Any may be null, and may throw Error.
struct FrontEnd {
    std::function<void(std::size_t console)> reset{};
    std::function<Notes(std::span<const u8> state, const std::filesystem::path& name)> load_state{};
    std::function<void(std::size_t console, const Input& held)> hold_buttons{};
};

// The debugger's command language, the same in a terminal and in the window. See docs/debugger.md.
class Shell {
public:
    explicit Shell(Session& session) : debugger_(session) {}

    // A command that runs the consoles only starts the debugger. Throws CommandError or Error.
    void execute(std::string_view line);
    std::vector<std::string> take_output() { return std::exchange(debugger_.control().output, {}); }

    // Reads the files, if they are not those in use. Faults go to the output.
    void use_files(std::size_t console, const ProjectFiles& files);
    // As in Debugger. A new console gets the symbols and breakpoints of the one before it.
    void follow_session();

    Debugger& debugger() { return debugger_; }
    const Debugger& debugger() const { return debugger_; }

    // For the commands.
    Target& target() { return debugger_.target(); }
    Board& board() { return target().board(); }
    const Symbols& symbols() { return *target().symbols; }
    Expression expression(std::string_view text) { return {text, symbols(), target().scope()}; }
    Workspace& workspace() { return workspaces_[debugger_.focus()]; }
    void say(std::string_view line) { debugger_.control().say(line); }
    void load_symbols(std::size_t console);
    void store_breakpoints();

    FrontEnd front_end;

    // What commands ask of the front end, which clears them.
    bool wants_to_quit = false;
    int exit_status = 0;
    bool assertion_failed = false;
    std::optional<Location> memory_to_show;
    std::optional<Location> code_to_show;

private:
    Debugger debugger_;
    std::array<Workspace, Session::most_consoles> workspaces_;
};

}  // namespace dotwire::debug
