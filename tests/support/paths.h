#pragma once

#include <filesystem>
#include <string_view>

namespace dotwire::test {

// A file of the project, such as "tests/fixtures/old.sav".
std::filesystem::path source_path(std::string_view relative);

// A product of the build, such as "bin/dotwire-cli".
std::filesystem::path build_path(std::string_view relative);

// A file among the public test cartridges and vectors, which are not part of the project. They are
// looked for in $DOTWIRE_SHARED, or else in a folder named "shared" beside the checkout.
std::filesystem::path shared_path(std::string_view relative);

}  // namespace dotwire::test

// Ends the current test as skipped unless shared_path(relative) exists.
#define SKIP_WITHOUT_SHARED(relative)                                                \
    if (const auto needed = dotwire::test::shared_path(relative); !exists(needed)) { \
        QSKIP(("optional test data not found: " + needed.string()).c_str());         \
    }
