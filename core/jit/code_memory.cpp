#include "core/jit/code_memory.h"

#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

namespace dotwire::jit {

std::unique_ptr<CodeMemory> CodeMemory::create(std::size_t size) {
    // The limit on the size of files holds for this one too, and passing it raises a signal.
    rlimit limit{};
    if (getrlimit(RLIMIT_FSIZE, &limit) != 0 || limit.rlim_cur < size) {
        return nullptr;
    }
    const int file = memfd_create("dotwire-jit", MFD_CLOEXEC);
    if (file < 0) {
        return nullptr;
    }
    void* mapping = ftruncate(file, static_cast<off_t>(size)) == 0
                        ? mmap(nullptr, size, PROT_READ | PROT_EXEC, MAP_SHARED, file, 0)
                        : MAP_FAILED;
    if (mapping == MAP_FAILED) {
        close(file);
        return nullptr;
    }
    return std::unique_ptr<CodeMemory>(new CodeMemory(file, mapping, size));
}

CodeMemory::~CodeMemory() {
    munmap(mapping_, size_);
    close(file_);
}

bool CodeMemory::write(std::size_t offset, std::span<const u8> code) {
    return offset + code.size() <= size_ &&
           pwrite(file_, code.data(), code.size(), static_cast<off_t>(offset)) == std::ssize(code);
}

}  // namespace dotwire::jit
