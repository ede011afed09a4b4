#pragma once

#include <filesystem>

#include "core/text/message.h"

namespace dotwire {

// What to tell the user of a failure with this value of errno.
Error read_error(const std::filesystem::path& file, int code);
Error write_error(const std::filesystem::path& file, int code);

}  // namespace dotwire
