#pragma once

#include "cli/run_options.h"

namespace dotwire::cli {

// Runs one console, or two linked ones, as the options say: reads their files, runs the frames,
// writes the outputs and prints the report.
void run_batch(const RunOptions& options);

}  // namespace dotwire::cli
