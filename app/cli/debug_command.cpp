#include <fmt/core.h>

#include <cstdio>
#include <cstdlib>

#include "cli/line_reader.h"
#include "cli/run_options.h"
#include "cli/signal_catcher.h"
#include "core/debug/command_error.h"
#include "core/debug/commands/typing.h"
#include "core/debug/shell.h"
#include "core/formats/input_script.h"
#include "core/formats/state/state_file.h"
#include "core/platform/file_io.h"

namespace dotwire::cli {
namespace {

struct DebugOptions {
    std::array<ConsoleArguments, Session::most_consoles> consoles;
    std::size_t linked = 0;
    bool adapter = false;
    Engine engine = fastest_engine;
    InitialRam ram = InitialRam::Noise;
    std::filesystem::path load_state;
    std::filesystem::path symbols;
    std::filesystem::path breakpoints;
    std::vector<std::string> first_breakpoints;
    std::optional<i64> most_frames;
};

class DebugRun {
public:
    explicit DebugRun(const DebugOptions& options) : options_(options), session_(switch_on(0)) {
        while (session_.size() <= options.linked) {
            session_.attach(switch_on(session_.size()));
        }
        session_.use_adapter(options.adapter);
        if (!options.load_state.empty()) {
            print_notes(
                load_state(session_, read_file(options.load_state, largest_state_file), options.load_state));
        }
        if (!options.symbols.empty()) {
            // Unlike the one beside the cartridge, this file has to be there.
            read_file(files_[0].symbols = options.symbols, debug::Symbols::largest_file);
        }
        files_[0].breakpoints = options.breakpoints;

        shell_.emplace(session_);
        shell_->front_end = {
            [this](std::size_t index) { reset(index); },
            [this](auto state, const auto& name) { return load_state(session_, state, name); },
            [this](std::size_t index, const Input& held) { held_[index] = held; }};
        for (std::size_t index = 0; index < session_.size(); ++index) {
            shell_->use_files(index, files_[index]);
        }
        std::ranges::for_each(shell_->take_output(), print_note);
        for (const std::string& address : options.first_breakpoints) {
            shell_->execute("break " + debug::option_address(address, shell_->symbols()));
        }
    }

    // Returns the exit status.
    int converse() {
        LineReader reader("(dotwire) ",
                          [&](std::string_view line) { return completions(line, shell_->symbols()); });
        std::optional<SignalCatcher> catcher;
        if (reader.interactive()) {
            catcher.emplace({Signal::Interrupt});
        }
        shell_->debugger().control().tells_time = reader.interactive();
        shell_->debugger().stop("");
        std::string repeatable;
        for (int number = 1; print_output(), !shell_->wants_to_quit; ++number) {
            const std::optional<std::string> typed = reader.next();
            if (!typed) {
                break;
            }
            const std::string line = typed->empty() && reader.interactive() ? repeatable : *typed;
            try {
                repeatable.clear();
                shell_->execute(line);
                repeatable = debug::repeats(line) ? line : "";
                run_until_stopped();
            } catch (const std::runtime_error& error) {
                print_output();
                print_note((reader.interactive() ? "" : fmt::format("line {}: ", number)) + error.what());
                if (out_of_frames() ||
                    (std::exchange(shell_->assertion_failed, false) && !reader.interactive())) {
                    return 1;
                }
            }
        }
        return shell_->exit_status;
    }

private:
    std::unique_ptr<Console> switch_on(std::size_t index) {
        const ConsoleArguments& arguments = options_.consoles[index];
        LoadedCartridge loaded = arguments.cartridge.load_with_name();
        files_[index] = {loaded.file_with(".sym"), {}, arguments.cartridge.file()};
        if (!arguments.input.empty()) {
            inputs_[index] = InputScript::read(arguments.input);
        }
        const Model model = arguments.model.value_or(loaded.cartridge.header().preferred_model());
        return std::make_unique<Console>(
            std::move(loaded.cartridge),
            ConsoleOptions{.model = model, .engine = options_.engine, .audio = false, .ram = options_.ram});
    }

    // The cartridge is read again, as its symbols will be. Its RAM and its clock stay, as with a battery.
    void reset(std::size_t index) {
        Console& old = session_.console(index);
        Cartridge kept = old.cartridge();
        kept.catch_up(old.now());
        kept.switch_off();
        Cartridge built = options_.consoles[index].cartridge.load();
        const bool rebuilt = !std::ranges::equal(built.rom(), kept.rom());
        copy_what_fits(kept.ram(), built.ram());
        session_.replace(index, std::make_unique<Console>(std::move(rebuilt ? built : kept), old.options()));
    }

    // What the input files hold, and what `buttons` does.
    FrameInput input_now() const {
        FrameInput all;
        for (std::size_t index = 0; index < all.size(); ++index) {
            Input& input = all[index].emplace(inputs_[index].input_at(session_.frames()));
            input.buttons |= held_[index].buttons;
            std::ranges::transform(input.other_pads, held_[index].other_pads, input.other_pads.begin(),
                                   std::bit_or<Buttons>());
        }
        return all;
    }

    bool out_of_frames() const { return options_.most_frames && frames_run_ > *options_.most_frames; }

    void run_until_stopped() {
        debug::Debugger& debugger = shell_->debugger();
        const SignalCatcher catcher({Signal::Interrupt});
        while (debugger.running()) {
            const std::optional<Time> unfinished = debugger.unfinished_run();
            if (!unfinished) {
                session_.apply(input_now());
            }
            const i64 frame = session_.frames();
            debugger.run(unfinished.value_or((frame + 1) * dots_per_frame));
            frames_run_ += session_.frames() - frame;
            if (out_of_frames()) {
                debugger.stop("");
                throw debug::CommandError("the game has run for more than the {} frames of --frames",
                                          frames_run_ - 1);
            }
            if (SignalCatcher::take()) {
                shell_->execute("pause");
            }
            print_output();
        }
    }

    void print_output() {
        for (const std::string& line : shell_->take_output()) {
            std::puts(line.c_str());
        }
        std::fflush(stdout);
    }

    const DebugOptions& options_;
    std::array<debug::ProjectFiles, Session::most_consoles> files_;
    std::array<InputScript, Session::most_consoles> inputs_;
    std::array<Input, Session::most_consoles> held_{};
    i64 frames_run_ = 0;
    Session session_;
    std::optional<debug::Shell> shell_;
};

// Each --link stands for the cartridge argument of the next console.
void declare_link(Command& command, DebugOptions& options) {
    std::vector<Parameter> cartridges;
    for (std::size_t index = 1; index < options.consoles.size(); ++index) {
        const auto first = std::ssize(command.parameters);
        options.consoles[index].declare_inputs(command, std::to_string(index + 1));
        cartridges.push_back(command.parameters[first]);
        command.parameters.erase(command.parameters.begin() + first);
    }
    command.parameters.push_back({.name = "--link",
                                  .value_name = "ROM2",
                                  .help = "A cartridge for a linked console. May be given three times",
                                  .take =
                                      [&options, cartridges](const std::string& file) {
                                          if (options.linked == cartridges.size()) {
                                              throw UsageError("at most four consoles can be linked");
                                          }
                                          cartridges[options.linked++].take(file);
                                      },
                                  .repeatable = true});
    command.parameters.push_back(adapter_parameter(options.adapter));
}

}  // namespace

Command debug_command() {
    const auto options = std::make_shared<DebugOptions>();
    Command command{"debug", "Debug a cartridge, with commands from a terminal or a pipe", {}, [options] {
                        if (const int status = DebugRun(*options).converse(); status != 0) {
                            std::exit(status);
                        }
                    }};
    options->consoles[0].declare_inputs(command, "");
    declare_link(command, *options);
    command.parameters.insert(
        command.parameters.end(),
        {engine_parameter(options->engine),
         ram_parameter(options->ram),
         file_parameter("--load-state", "Start from a state", options->load_state),
         file_parameter("--sym", "The symbols. Default: the .sym file beside the cartridge",
                        options->symbols),
         file_parameter("--breakpoints", "Read breakpoints from this file if it exists, and keep them in it",
                        options->breakpoints),
         {"--frames", "N", "Fail if the commands run the game for more frames than this, all told",
          [options](const std::string& text) { options->most_frames = frame_count(text); }},
         {.name = "--break",
          .value_name = "ADDR",
          .help = "Set a breakpoint first, at a symbol or a hex address. May be repeated",
          .take = [options](const std::string& address) { options->first_breakpoints.push_back(address); },
          .repeatable = true}});
    return command;
}

}  // namespace dotwire::cli
