#pragma once

#include <filesystem>

#include "core/platform/file_handle.h"
#include "devices/types.h"

namespace dotwire {

// An advisory lock that needs no permission to write, leaves nothing on disk and ends with its process.
class FileLock {
public:
    // Takes the lock of that number on a file or a folder, in place of the one held. False only if somebody
    // else has it: a disk without locks refuses nobody.
    bool try_lock(const std::filesystem::path& path, u64 number);

private:
    FileHandle file_;
};

}  // namespace dotwire
