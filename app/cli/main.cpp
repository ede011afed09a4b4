#include <CLI/CLI.hpp>
#include <cstdio>

#include "cli/command.h"
#include "core/platform/file_io.h"

namespace dotwire::cli {
namespace {

enum ExitStatus { Success = 0, Failure = 1, WrongUsage = 2 };

void add_parameter(CLI::App& parser, const Parameter& parameter) {
    const bool is_argument = !parameter.name.starts_with("--");
    if (!is_argument && parameter.value_name.empty()) {
        parser.add_flag_callback(
            parameter.name, [&parameter] { parameter.take(""); }, parameter.help);
        return;
    }
    const auto take_all = [&parameter](const CLI::results_t& values) {
        try {
            std::ranges::for_each(values, parameter.take);
        } catch (const UsageError& error) {
            throw UsageError(parameter.name + ": " + error.what());
        }
        return true;
    };
    parser.add_option(parameter.name, take_all, parameter.help)
        ->type_name(parameter.value_name)
        ->required((is_argument && !parameter.optional) || parameter.required)
        ->multi_option_policy(parameter.repeatable ? CLI::MultiOptionPolicy::TakeAll
                                                   : CLI::MultiOptionPolicy::Throw);
}

void parse_and_execute(int argc, char** argv) {
    const std::vector<Command> commands{run_command(),          link_command(),       host_command(),
                                        join_command(),         hosts_command(),      info_command(),
                                        debug_command(),        trace_diff_command(), import_save_command(),
                                        export_photos_command()};

    CLI::App parser("Dotwire, a Game Boy and Game Boy Color emulator, without a window.", "dotwire-cli");
    parser.set_version_flag("--version", "Dotwire " DOTWIRE_VERSION, "Print the version and exit");
    parser.require_subcommand(0, 1);
    std::string names;
    for (const Command& command : commands) {
        CLI::App* subcommand = parser.add_subcommand(command.name, command.help);
        for (const Parameter& parameter : command.parameters) {
            add_parameter(*subcommand, parameter);
        }
        subcommand->callback(command.execute);
        names += (names.empty() ? "" : ", ") + command.name;
    }

    try {
        parser.parse(argc, argv);
    } catch (const CLI::Success& help_or_version) {
        parser.exit(help_or_version);
        return;
    } catch (const CLI::ParseError& error) {
        throw UsageError(error.what());
    }
    if (parser.get_subcommands().empty()) {
        throw UsageError("name a command: " + names);
    }
}

ExitStatus run_program(int argc, char** argv) {
    treat_size_limit_as_full_disk();
    try {
        parse_and_execute(argc, argv);
    } catch (const UsageError& error) {
        print_note(std::string(error.what()) + " (see --help)");
        return WrongUsage;
    } catch (const std::exception& error) {
        print_note(error.what());
        return Failure;
    }
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
        print_note("standard output cannot be written.");
        return Failure;
    }
    return Success;
}

}  // namespace
}  // namespace dotwire::cli

int main(int argc, char** argv) {
    return dotwire::cli::run_program(argc, argv);
}
