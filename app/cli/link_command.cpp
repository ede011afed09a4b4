#include <fmt/core.h>

#include <memory>
#include <set>

#include "cli/batch_run.h"
#include "core/session/input.h"

namespace dotwire::cli {
namespace {

struct LinkOptions {
    RunOptions run;
    // Those of the third and the fourth console.
    std::set<std::string> given;
};

void drop_absent_consoles(LinkOptions& options) {
    std::deque<ConsoleArguments>& consoles = options.run.consoles;
    for (; consoles.back().cartridge.file().empty(); consoles.pop_back()) {
        const std::string number = std::to_string(consoles.size());
        for (const std::string& name : options.given) {
            if (name.ends_with(number)) {
                throw UsageError(fmt::format("{} needs ROM{}", name, number));
            }
        }
    }
}

}  // namespace

Command link_command() {
    const auto options = std::make_shared<LinkOptions>();
    Command command{"link", "Run two to four linked consoles, as fast as possible", {}, [options] {
                        drop_absent_consoles(*options);
                        run_batch(options->run);
                    }};
    options->run.declare(command, most_consoles);
    for (std::size_t index = 1; index < most_consoles; ++index) {
        command.parameters.push_back(
            file_parameter("--load-state" + std::to_string(index + 1),
                           "Start this console from a state of one console. --load-state is then one too",
                           options->run.consoles[index].state));
    }
    for (Parameter& parameter : command.parameters) {
        if (parameter.name.ends_with('3') || parameter.name.ends_with('4')) {
            parameter.optional = true;
            parameter.take = [options, name = parameter.name,
                              take = parameter.take](const std::string& value) {
                options->given.insert(name);
                take(value);
            };
        }
    }
    command.parameters.push_back(adapter_parameter(options->run.adapter));
    return command;
}

}  // namespace dotwire::cli
