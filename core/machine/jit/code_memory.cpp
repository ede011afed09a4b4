#include "core/machine/jit/code_memory.h"

#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <utility>

namespace dotwire::jit {

std::unique_ptr<CodeMemory> CodeMemory::create(std::size_t size) {
    std::unique_ptr<CodeMemory> memory(new CodeMemory(size));
    return memory->map_file() || memory->map(MAP_PRIVATE | MAP_ANONYMOUS) ? std::move(memory) : nullptr;
}

CodeMemory::~CodeMemory() {
    if (mapping_ != nullptr) {
        munmap(mapping_, size_);
    }
    if (file_ >= 0) {
        close(file_);
    }
}

bool CodeMemory::map_file() {
    // The limit on the size of files holds for this one too, and passing it raises a signal.
    rlimit limit{};
    if (getrlimit(RLIMIT_FSIZE, &limit) != 0 || limit.rlim_cur < size_) {
        return false;
    }
    file_ = memfd_create("dotwire-jit", MFD_CLOEXEC);
    if (file_ >= 0 && (ftruncate(file_, static_cast<off_t>(size_)) != 0 || !map(MAP_SHARED))) {
        close(std::exchange(file_, -1));
    }
    return file_ >= 0;
}

bool CodeMemory::map(int sharing) {
    void* mapping = mmap(nullptr, size_, PROT_READ | PROT_EXEC, sharing, file_, 0);
    mapping_ = mapping == MAP_FAILED ? nullptr : static_cast<u8*>(mapping);
    return mapping_ != nullptr;
}

bool CodeMemory::write(std::size_t offset, std::span<const u8> code) {
    if (offset + code.size() > size_) {
        return false;
    }
    if (file_ >= 0) {
        return pwrite(file_, code.data(), code.size(), static_cast<off_t>(offset)) == std::ssize(code);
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

}  // namespace dotwire::jit
