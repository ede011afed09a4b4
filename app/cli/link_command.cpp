#include <memory>

#include "cli/batch_run.h"

namespace dotwire::cli {

Command link_command() {
    const auto options = std::make_shared<RunOptions>();
    Command command{"link", "Run two consoles joined by a cable, as fast as possible", {}, [options] {
                        run_batch(*options);
                    }};
    options->declare(command, 2);
    command.parameters.push_back(file_parameter(
        "--load-state2", "Start the second console from a state of one console. --load-state is then one too",
        options->load_second_state));
    return command;
}

}  // namespace dotwire::cli
