#include "core/platform/zeroed_pages.h"

#include <sys/mman.h>

namespace dotwire {

ZeroedPages::ZeroedPages(std::size_t size)
    : size_(size), start_(mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0)) {
    if (start_ == MAP_FAILED) {
        start_ = nullptr;
    } else {
        // One huge page would be more than all that is used.
        madvise(start_, size, MADV_NOHUGEPAGE);
    }
}

ZeroedPages::~ZeroedPages() {
    if (start_ != nullptr) {
        munmap(start_, size_);
    }
}

}  // namespace dotwire
