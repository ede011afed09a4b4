#pragma once

#include <memory>
#include <span>

#include "core/platform/file_handle.h"
#include "devices/types.h"

namespace dotwire {

// Memory for machine code, of which no page is ever writable and executable at once.
//
// It is a file in memory, mapped for reading and running only, and filled through its handle:
// one cheap system call for each piece of code. Where there can be no such file, it is plain memory
// whose protection is changed back and forth.
class ExecutableMemory {
public:
    // Null where the system denies it.
    static std::unique_ptr<ExecutableMemory> create(std::size_t size);
    ~ExecutableMemory();
    ExecutableMemory(const ExecutableMemory&) = delete;
    ExecutableMemory& operator=(const ExecutableMemory&) = delete;

    const u8* start() const { return mapping_; }
    // False if it does not fit, or the system refuses. No code may be run then, until a write succeeds.
    bool write(std::size_t offset, std::span<const u8> code);

private:
    explicit ExecutableMemory(std::size_t size) : size_(size) {}
    bool map_file();
    bool map(int sharing);

    std::size_t size_;
    FileHandle file_;
    u8* mapping_ = nullptr;
};

}  // namespace dotwire
