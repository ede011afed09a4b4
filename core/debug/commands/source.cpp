// Commands about the source of a program in C.

#include "core/debug/commands/commands.h"
#include "core/debug/source/call_stack.h"

namespace dotwire::debug::command {
namespace {

constexpr i64 most_lines_stepped = 100'000;

const DebugInfo& source_of(Shell& shell) {
    shell.symbols().source().require_lines();
    return shell.symbols().source();
}

// From code that is not C, such as the start-up code, any line will do.
void run_lines(Shell& shell, std::string_view arguments, LineStep::Calls calls) {
    const SourceLine* line = source_of(shell).line_at(shell.target().pc());
    shell.debugger().resume(Goal{.line = LineStep(shell.target().position(), line,
                                                  line != nullptr ? calls : LineStep::Calls::Enter,
                                                  parse_count(shell, arguments, 1, most_lines_stepped))});
}

void go_back_lines(Shell& shell, std::string_view arguments, LineStep::Calls calls) {
    source_of(shell);
    shell.debugger().reverse_lines(parse_count(shell, arguments, 1, most_lines_stepped), calls);
}

// FILE:LINE or an address. With neither, the innermost line of C that is running.
SourceLine line_to_list(Shell& shell, std::string_view& arguments) {
    const DebugInfo& info = source_of(shell);
    if (arguments.empty()) {
        for (const StackFrame& frame : call_stack(shell.board(), shell.target().knowledge.trail, info)) {
            if (frame.line != nullptr) {
                return *frame.line;
            }
        }
        throw CommandError("no line of C is running; name a function, or FILE:LINE");
    }
    std::string_view rest = arguments;
    if (const std::optional<FileAndLine> named = FileAndLine::parse(take_word(rest))) {
        arguments = rest;
        return {.file = info.file_named(named->file), .number = named->line};
    }
    const Location location = take_address(shell, arguments);
    if (const SourceLine* line = info.line_at(location)) {
        return *line;
    }
    throw CommandError("no line of C is at {}", shell.symbols().full_text(location));
}

}  // namespace

void step_line(Shell& shell, std::string_view arguments) {
    run_lines(shell, arguments, LineStep::Calls::Enter);
}

void next_line(Shell& shell, std::string_view arguments) {
    run_lines(shell, arguments, LineStep::Calls::Pass);
}

void reverse_step_line(Shell& shell, std::string_view arguments) {
    go_back_lines(shell, arguments, LineStep::Calls::Enter);
}

void reverse_next_line(Shell& shell, std::string_view arguments) {
    go_back_lines(shell, arguments, LineStep::Calls::Pass);
}

void list_source(Shell& shell, std::string_view arguments) {
    const DebugInfo& info = source_of(shell);
    SourceLine line = line_to_list(shell, arguments);
    const auto count = static_cast<int>(parse_count(shell, arguments, 10, 10'000));
    const SourceFile file = SourceFile::read(info.files[line.file], shell.target().sources);
    if (!file.problem.empty()) {
        shell.say(file.problem);
    } else if (!file.line(line.number)) {
        throw CommandError("{} has no line {}", info.files[line.file], line.number);
    }
    const SourceLine* running = info.line_at(shell.target().pc());
    line.number = std::max(line.number - (count - 1) / 2, 1);
    for (int index = 0; index < count && file.line(line.number); ++index, ++line.number) {
        shell.say(fmt::format("{} {:>4}  {}", running != nullptr && running->same_line(line) ? "=>" : "  ",
                              line.number, file.line(line.number).value_or("")));
    }
}

void locals(Shell& shell, std::string_view arguments) {
    const std::vector<StackFrame> stack =
        call_stack(shell.board(), shell.target().knowledge.trail, source_of(shell));
    const StackFrame& frame = stack[arguments.empty() ? 0
                                                      : shell.expression(arguments).number_within(
                                                            shell.board(), 0, std::ssize(stack) - 1)];
    if (frame.function == nullptr) {
        throw CommandError("{} is in no function of C; name another frame of the backtrace",
                           shell.symbols().full_text(frame.location));
    }
    for (const Variable& variable : frame.function->locals) {
        try {
            const Object object = frame.object_of(variable);
            shell.say(fmt::format("{}: {}", variable.name, typed_text(object, shell.board())));
        } catch (const CommandError& error) {
            shell.say(error.what());
        }
    }
    if (frame.function->locals.empty()) {
        shell.say(fmt::format("{} has no locals", frame.function->name));
    }
}

void sources(Shell& shell, std::string_view arguments) {
    const DebugInfo& info = source_of(shell);
    if (!arguments.empty()) {
        const std::filesystem::path folder = parse_file(arguments);
        if (std::error_code error; !std::filesystem::is_directory(folder, error)) {
            throw CommandError("{} is not a folder", folder.string());
        }
        for (auto* folders : {&shell.workspace().source_folders, &shell.target().sources.folders}) {
            folders->insert(folders->begin(), folder);
        }
    }
    for (const std::string& name : info.files) {
        const SourceFile file = SourceFile::read(name, shell.target().sources);
        shell.say(file.problem.empty() ? file.path.string() : file.problem);
    }
}

}  // namespace dotwire::debug::command
