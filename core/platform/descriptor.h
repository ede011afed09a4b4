#pragma once

#include <unistd.h>

#include "core/platform/file_handle.h"

namespace dotwire {

// The former name of FileHandle.
struct Descriptor : FileHandle {
    using FileHandle::FileHandle;
    Descriptor() = default;
    Descriptor(FileHandle&& file) : FileHandle(std::move(file)) {}

    int number() const { return native_handle(); }
};

}  // namespace dotwire
