#include "tests/support/paths.h"

#include <cstdlib>

namespace dotwire::test {

std::filesystem::path source_path(std::string_view relative) {
    return std::filesystem::path(DOTWIRE_SOURCE_DIR) / relative;
}

std::filesystem::path build_path(std::string_view relative) {
    return std::filesystem::path(DOTWIRE_BINARY_DIR) / relative;
}

std::filesystem::path shared_path(std::string_view relative) {
    if (const char* folder = std::getenv("DOTWIRE_SHARED")) {
        return std::filesystem::path(folder) / relative;
    }
    return (source_path("../shared") / relative).lexically_normal();
}

}  // namespace dotwire::test
