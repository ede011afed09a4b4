#pragma once

#include <cstddef>

namespace dotwire {

// Memory that reads as zero, and of which the system supplies only the pages that are used.
class ZeroedPages {
public:
    explicit ZeroedPages(std::size_t size);
    ~ZeroedPages();
    ZeroedPages(const ZeroedPages&) = delete;
    ZeroedPages& operator=(const ZeroedPages&) = delete;

    // Null if the system has refused.
    void* start() const { return start_; }

private:
    std::size_t size_;
    void* start_;
};

}  // namespace dotwire
