#include "core/platform/executable_memory.h"

#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <utility>

namespace dotwire {

std::unique_ptr<ExecutableMemory> ExecutableMemory::create(std::size_t size) {
    std::unique_ptr<ExecutableMemory> memory(new ExecutableMemory(size));
    return memory->map_file() || memory->map(MAP_PRIVATE | MAP_ANONYMOUS) ? std::move(memory) : nullptr;
}

ExecutableMemory::~ExecutableMemory() {
    if (mapping_ != nullptr) {
        munmap(mapping_, size_);
    }
}

bool ExecutableMemory::map_file() {
    // The limit on the size of files holds for this one too, and passing it raises a signal.
    rlimit limit{};
    if (getrlimit(RLIMIT_FSIZE, &limit) != 0 || limit.rlim_cur < size_) {
        return false;
    }
    file_ = FileHandle(memfd_create("dotwire-jit", MFD_CLOEXEC));
    if (file_ && (ftruncate(file_.native_handle(), static_cast<off_t>(size_)) != 0 || !map(MAP_SHARED))) {
        file_ = FileHandle();
    }
    return static_cast<bool>(file_);
}

bool ExecutableMemory::map(int sharing) {
    void* mapping = mmap(nullptr, size_, PROT_READ | PROT_EXEC, sharing, file_.native_handle(), 0);
    mapping_ = mapping == MAP_FAILED ? nullptr : static_cast<u8*>(mapping);
    return mapping_ != nullptr;
}

bool ExecutableMemory::write(std::size_t offset, std::span<const u8> code) {
    if (offset + code.size() > size_) {
        return false;
    }
    if (file_) {
        return pwrite(file_.native_handle(), code.data(), code.size(), static_cast<off_t>(offset)) ==
               std::ssize(code);
    }
    const std::size_t first_page = offset - offset % getpagesize();
    const auto protect = [&](int access) {
        return mprotect(mapping_ + first_page, offset + code.size() - first_page, PROT_READ | access) == 0;
    };
    if (!protect(PROT_WRITE)) {
        return false;
    }
    std::ranges::copy(code, mapping_ + offset);
    return protect(PROT_EXEC);
}

}  // namespace dotwire
