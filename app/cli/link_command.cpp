#include <memory>

#include "cli/batch_run.h"
#include "core/session/input.h"

namespace dotwire::cli {

Command link_command() {
    const auto options = std::make_shared<RunOptions>();
    Command command{"link", "Run two to four linked consoles, as fast as possible", {}, [options] {
                        options->drop_absent_consoles();
                        run_batch(*options);
                    }};
    options->declare(command, most_consoles);
    for (std::size_t index = 1; index < most_consoles; ++index) {
        command.parameters.push_back(
            file_parameter("--load-state" + std::to_string(index + 1),
                           "Start this console from a state of one console. --load-state is then one too",
                           options->consoles[index].state));
    }
    options->make_optional(command, 3);
    command.parameters.push_back(adapter_parameter(options->adapter));
    return command;
}

}  // namespace dotwire::cli
