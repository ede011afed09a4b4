#include "core/platform/executable_memory.h"

#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <utility>

#include "core/platform/file_handle.h"

namespace dotwire {
namespace {

u8* map_view(std::size_t size, int access, int sharing, int file) {
    void* mapping = mmap(nullptr, size, access, sharing, file, 0);
    return mapping == MAP_FAILED ? nullptr : static_cast<u8*>(mapping);
}

}  // namespace

std::unique_ptr<ExecutableMemory> ExecutableMemory::create(std::size_t size) {
    std::unique_ptr<ExecutableMemory> memory(new ExecutableMemory(size));
    if (!memory->map_twice()) {
        memory->running_view_ = memory->writing_view_ =
            map_view(size, PROT_READ | PROT_EXEC, MAP_PRIVATE | MAP_ANONYMOUS, -1);
    }
    return memory->start() != nullptr ? std::move(memory) : nullptr;
}

ExecutableMemory::ExecutableMemory(std::size_t size) : size_(size), owner_(getpid()) {}

ExecutableMemory::~ExecutableMemory() {
    if (runs_while_written()) {
        munmap(writing_view_, size_);
    }
    if (running_view_ != nullptr) {
        munmap(running_view_, size_);
    }
}

bool ExecutableMemory::map_twice() {
    // The limit on the size of files holds for this one too, and passing it raises a signal.
    rlimit limit{};
    if (getrlimit(RLIMIT_FSIZE, &limit) != 0 || limit.rlim_cur < size_) {
        return false;
    }
    const FileHandle file(memfd_create("dotwire-jit", MFD_CLOEXEC));
    if (!file || ftruncate(file.native_handle(), static_cast<off_t>(size_)) != 0) {
        return false;
    }
    running_view_ = map_view(size_, PROT_READ | PROT_EXEC, MAP_SHARED, file.native_handle());
    if (running_view_ == nullptr) {
        return false;
    }
    writing_view_ = map_view(size_, PROT_NONE, MAP_SHARED, file.native_handle());
    if (writing_view_ == nullptr) {
        munmap(running_view_, size_);
    }
    return writing_view_ != nullptr;
}

bool ExecutableMemory::is_own() const {
    return getpid() == owner_;
}

bool ExecutableMemory::write(std::size_t offset, std::span<const u8> code) {
    // Changing a part of the mapping would split it, which takes longer.
    if (offset + code.size() > size_ || mprotect(writing_view_, size_, PROT_READ | PROT_WRITE) != 0) {
        return false;
    }
    std::ranges::copy(code, writing_view_ + offset);
    return mprotect(writing_view_, size_, runs_while_written() ? PROT_NONE : PROT_READ | PROT_EXEC) == 0;
}

}  // namespace dotwire
