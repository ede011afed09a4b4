#pragma once

#include <map>

#include "cli/run_options.h"
#include "core/debug/expression.h"

namespace dotwire::cli {

// What a run looks at in one console, with the names of that console's symbols: --peek and --expect.
class Checks {
public:
    // Reads the symbols only if they are needed. Throws UsageError for a name that is not among them.
    Checks(Console& console, const std::filesystem::path& symbols, const RunOptions& options);

    // Each with its address as it is now, since a pointer may lead to it.
    std::vector<Peek> peeks() const;
    // Throws, if anything is expected and the run has failed.
    void verify(const std::filesystem::path& cartridge, StopReason stopped) const;

private:
    Console& console_;
    const RunOptions& options_;
    // By Peek::symbol.
    std::map<std::string, debug::Expression> places_;
    std::vector<debug::Expression> expected_;
};

}  // namespace dotwire::cli
