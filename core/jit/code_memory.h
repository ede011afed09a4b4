#pragma once

#include <memory>
#include <span>

#include "devices/types.h"

namespace dotwire::jit {

// Memory for machine code that is never mapped writable: it is a file in memory, mapped for reading
// and running only, and filled through its descriptor. That costs one system call for each piece of
// code, where changing the protection back and forth would cost two and a flush of the TLB.
class CodeMemory {
public:
    // Null where the system denies it.
    static std::unique_ptr<CodeMemory> create(std::size_t size);
    ~CodeMemory();
    CodeMemory(const CodeMemory&) = delete;
    CodeMemory& operator=(const CodeMemory&) = delete;

    const u8* start() const { return static_cast<const u8*>(mapping_); }
    std::size_t size() const { return size_; }
    // False if it does not fit, or the system is out of memory.
    bool write(std::size_t offset, std::span<const u8> code);

private:
    CodeMemory(int file, void* mapping, std::size_t size) : file_(file), mapping_(mapping), size_(size) {}

    int file_;
    void* mapping_;
    std::size_t size_;
};

}  // namespace dotwire::jit
