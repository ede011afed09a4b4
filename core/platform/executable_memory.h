#pragma once

#include <memory>
#include <span>

#include "devices/types.h"

namespace dotwire {

// Memory for machine code, of which no page is ever writable and executable at once.
//
// It is mapped twice: for running, and in a second view that is writable only while code is added. Where
// that cannot be done, it is plain memory whose protection is changed back and forth. It holds no handle.
class ExecutableMemory {
public:
    // Null where the system denies it.
    static std::unique_ptr<ExecutableMemory> create(std::size_t size);
    ~ExecutableMemory();
    ExecutableMemory(const ExecutableMemory&) = delete;
    ExecutableMemory& operator=(const ExecutableMemory&) = delete;

    const u8* start() const { return running_view_; }
    // Whether other threads can run its code during a write().
    bool runs_while_written() const { return writing_view_ != running_view_; }
    // False in a forked process, which shares the pages with its parent and so may only run them.
    bool is_own() const;
    // False if it does not fit, or the system refuses. No code may be run then.
    bool write(std::size_t offset, std::span<const u8> code);

private:
    explicit ExecutableMemory(std::size_t size);
    bool map_twice();

    std::size_t size_;
    int owner_;
    u8* running_view_ = nullptr;
    u8* writing_view_ = nullptr;
};

}  // namespace dotwire
