#pragma once

#include <utility>

#include "core/platform/native_handle.h"

namespace dotwire {

// Owns an open file, or none.
class FileHandle {
public:
    explicit FileHandle(NativeHandle handle = no_handle) : handle_(handle) {}
    FileHandle(FileHandle&& other) noexcept : handle_(std::exchange(other.handle_, no_handle)) {}
    FileHandle& operator=(FileHandle&& other) noexcept {
        std::swap(handle_, other.handle_);
        return *this;
    }
    ~FileHandle();

    explicit operator bool() const { return handle_ != no_handle; }
    NativeHandle native_handle() const { return handle_; }

    // False for a pipe or the like.
    bool seek_to_start() const;
    bool seek_to_end() const;

private:
    NativeHandle handle_;
};

}  // namespace dotwire
