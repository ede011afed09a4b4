// Commands that run the consoles, and that say where they stop.

#include "core/debug/commands/commands.h"
#include "core/machine/board.h"

namespace dotwire::debug::command {
namespace {

constexpr i64 most_steps = 1'000'000'000;
// A CPU that sleeps may never come to another instruction.
constexpr Time patience_dots = 10 * dots_per_second;

void show(Shell& shell, const Breakpoint& breakpoint) {
    const bool watches = breakpoint.accesses != access::execute;
    shell.say(fmt::format("{} {} at {}: {}", watches ? "Watchpoint" : "Breakpoint", breakpoint.number,
                          shell.symbols().full_text_with_line(breakpoint.first), breakpoint.command));
}

void list(Shell& shell) {
    for (const Breakpoint& breakpoint : shell.target().breakpoints.all()) {
        show(shell, breakpoint);
    }
    if (shell.target().breakpoints.all().empty()) {
        shell.say("No breakpoints or watchpoints");
    }
}

void add(Shell& shell, std::string_view arguments, decltype(Breakpoint::parse_break) parse) {
    if (arguments.empty()) {
        list(shell);
        return;
    }
    show(shell, shell.target().breakpoints.add(
                    parse(arguments, shell.board(), shell.symbols(), shell.target().scope())));
    shell.store_breakpoints();
}

}  // namespace

void go_on(Shell& shell, std::string_view /*arguments*/) {
    shell.debugger().resume();
}

void step(Shell& shell, std::string_view arguments) {
    const i64 count = parse_count(shell, arguments, 1, most_steps);
    const Time now = shell.debugger().session().now();
    shell.debugger().resume(Goal{.instructions = count}, count == 1 ? now + patience_dots : never);
}

void next(Shell& shell, std::string_view arguments) {
    shell.debugger().resume(
        Goal{parse_count(shell, arguments, 1, most_steps), shell.target().knowledge.trail.level()});
}

void finish(Shell& shell, std::string_view /*arguments*/) {
    shell.debugger().resume(Goal{.highest_level = shell.target().knowledge.trail.level() - 1});
}

void frame(Shell& shell, std::string_view arguments) {
    const i64 last = shell.debugger().session().frames() + parse_count(shell, arguments, 1, most_steps);
    shell.debugger().resume({}, last * dots_per_frame);
}

void reverse_step(Shell& shell, std::string_view arguments) {
    constexpr i64 most_steps_back = 100'000;
    shell.debugger().reverse_step(parse_count(shell, arguments, 1, most_steps_back));
}

void reverse_continue(Shell& shell, std::string_view /*arguments*/) {
    shell.debugger().reverse_continue();
}

// It goes on to the next instruction if one comes soon: a game spends most of its time asleep.
void pause(Shell& shell, std::string_view /*arguments*/) {
    if (shell.debugger().running()) {
        shell.debugger().resume(Goal{}, shell.debugger().session().now() + 2 * dots_per_frame);
    }
}

void console(Shell& shell, std::string_view arguments) {
    Debugger& debugger = shell.debugger();
    if (!debugger.session().linked() && arguments == "2") {
        throw CommandError("no second console is linked");
    }
    debugger.set_focus(parse_count(shell, arguments, debugger.focus() + 1, debugger.session().size()) - 1);
    if (!debugger.running()) {
        debugger.stop("");
    }
}

void add_break(Shell& shell, std::string_view arguments) {
    add(shell, arguments, Breakpoint::parse_break);
}

void add_watch(Shell& shell, std::string_view arguments) {
    add(shell, arguments, Breakpoint::parse_watch);
}

void remove(Shell& shell, std::string_view arguments) {
    Breakpoints kept = shell.target().breakpoints;
    if (arguments.empty() || lower_case(arguments) == "all") {
        kept.clear();
        shell.workspace().breakpoints.forget_dormant();
        arguments = {};
    }
    while (!arguments.empty()) {
        const std::string_view word = take_word(arguments);
        if (!kept.remove(static_cast<int>(Expression(word, shell.symbols()).number(shell.board())))) {
            throw CommandError("no breakpoint has the number {}", word);
        }
    }
    shell.target().breakpoints = std::move(kept);
    shell.store_breakpoints();
}

void option(Shell& shell, std::string_view arguments) {
    constexpr std::array<std::string_view, 3> reactions{"ignore", "tell", "stop"};
    RunControl& control = shell.debugger().control();
    const std::string name = lower_case(take_word(arguments));
    const auto* choice = std::ranges::find(reactions, lower_case(arguments));
    if (name == "timing" && choice < &reactions.back()) {
        control.tells_time = *choice == "tell";
        shell.say(fmt::format("timing {}", *choice));
        return;
    }
    bool known = false;
    for (const auto& [event, reaction] : {std::pair{"ld-b-b", &control.on_ld_b_b},
                                          {"messages", &control.on_message},
                                          {"warnings", &control.on_hazard}}) {
        if (name == event && choice != reactions.end()) {
            *reaction = static_cast<Reaction>(choice - reactions.begin());
        }
        if (name.empty() || (name == event && choice != reactions.end())) {
            shell.say(fmt::format("{} {}", event, reactions[static_cast<std::size_t>(*reaction)]));
            known = true;
        }
    }
    if (!known) {
        throw CommandError(
            "name ld-b-b, messages or warnings, and then ignore, tell or stop; or timing, and ignore or "
            "tell");
    }
}

}  // namespace dotwire::debug::command
