// Commands with which a script plays a game and tests it.

#include <ctime>

#include "core/debug/commands/commands.h"
#include "core/debug/rebuilt_state.h"
#include "core/formats/input_script.h"
#include "core/formats/screenshot.h"
#include "core/formats/state/state_file.h"
#include "core/platform/file_io.h"

namespace dotwire::debug::command {
namespace {

template <typename Service>
const Service& offered(const Service& service, std::string_view otherwise = "that cannot be done here") {
    if (!service) {
        throw CommandError("{}", otherwise);
    }
    return service;
}

void start_afresh(Shell& shell) {
    shell.follow_session();
    shell.debugger().forget_all();
    shell.debugger().stop("");
}

}  // namespace

// An expression that cannot be evaluated fails too: a test must not pass by a typing mistake.
void assert_true(Shell& shell, std::string_view arguments) {
    shell.assertion_failed = true;
    if (shell.expression(arguments).number(shell.board()) == 0) {
        throw CommandError("\"{}\" is false in frame {}", arguments, shell.debugger().session().frames());
    }
    shell.assertion_failed = false;
}

void quit(Shell& shell, std::string_view arguments) {
    if (!arguments.empty()) {
        shell.exit_status =
            static_cast<int>(shell.expression(arguments).number_within(shell.board(), 0, 255));
    }
    shell.wants_to_quit = true;
}

void reset(Shell& shell, std::string_view /*arguments*/) {
    offered(shell.front_end.reset)(shell.debugger().focus());
    start_afresh(shell);
}

void buttons(Shell& shell, std::string_view arguments) {
    const auto& hold = offered(shell.front_end.hold_buttons, "here the keys and pads hold the buttons");
    const std::string line = "0 " + std::string(arguments);
    try {
        hold(shell.debugger().focus(), InputScript::parse(bytes_of(line), {}).input_at(0));
    } catch (const Error&) {
        throw CommandError("join a, b, start, select, up, down, left and right with +, or write - for none");
    }
}

void screenshot(Shell& shell, std::string_view arguments) {
    const std::filesystem::path file = parse_file(arguments);
    if (!is_screenshot_name(file)) {
        throw CommandError("a screenshot's name ends in .png or .ppm");
    }
    write_screenshot(file, shell.debugger().session().console(shell.debugger().focus()).picture());
    shell.say(fmt::format("Wrote {}", file.string()));
}

void save_state(Shell& shell, std::string_view arguments) {
    const std::filesystem::path file = parse_file(arguments);
    replace_file(file, encode_state(shell.debugger().session(), std::time(nullptr)));
    shell.say(fmt::format("Wrote {}", file.string()));
}

void load_state(Shell& shell, std::string_view arguments) {
    constexpr std::string_view insisting = " anyway";
    const auto& load = offered(shell.front_end.load_state);
    const bool insists = arguments.ends_with(insisting);
    const std::filesystem::path file =
        parse_file(trimmed(arguments.substr(0, arguments.size() - (insists ? insisting.size() : 0))));
    const std::vector<u8> state = read_file(file, largest_state_file);
    const std::optional<std::vector<u8>> adopted = adopt_state(state, shell.debugger().session(), file);
    try {
        for (const Message& note : load(adopted && insists ? *adopted : state, file)) {
            shell.say(note.english());
        }
    } catch (const Error& error) {
        throw CommandError("{}{}", error.what(), adopted && !insists ? " Add \"anyway\" to load it." : "");
    }
    if (adopted && insists) {
        shell.say("It is from another build: if code or variables have moved, the game will go wrong.");
    }
    start_afresh(shell);
}

}  // namespace dotwire::debug::command
