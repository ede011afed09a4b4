#include <memory>

#include "cli/batch_run.h"

namespace dotwire::cli {

Command run_command() {
    const auto options = std::make_shared<RunOptions>();
    Command command{"run", "Run a cartridge for some frames, as fast as possible", {}, [options] {
                        options->port.check();
                        run_batch(*options);
                    }};
    options->declare(command, 1);
    command.parameters.push_back(
        {"--until", "ld-b-b", "Stop early, right after opcode 40 runs", [options](const std::string& text) {
             if (text != "ld-b-b") {
                 throw UsageError("\"" + text + "\" is not ld-b-b");
             }
             options->until_breakpoint = true;
         }});
    command.parameters.insert(
        command.parameters.end(),
        {file_parameter("--trace", "Write a line for each instruction, in the Gameboy Doctor format",
                        options->trace),
         {.name = "--expect",
          .value_name = "EXPRESSION",
          .help =
              "Fail if this is 0 at the end, after a crash, or if --until is not reached. May be repeated",
          .take = [options](const std::string& text) { options->expectations.push_back(text); },
          .repeatable = true},
         flag("--hold-ly", "Make LY read as $90, as Gameboy Doctor's logs assume", options->hold_ly),
         file_parameter("--crash-report", "After a crash, write the registers, history and state",
                        options->crash_report)});
    options->port.declare(command);
    return command;
}

}  // namespace dotwire::cli
