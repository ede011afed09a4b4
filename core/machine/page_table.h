#pragma once

#include <array>

#include "devices/types.h"

namespace dotwire {

// Where plain memory is, 4 KiB at a time. A null page needs the full decoding of the address.
struct PageTable {
    static constexpr unsigned page_size = 0x1000;
    static constexpr unsigned page_count = 16;

    std::array<const u8*, page_count> readable{};
    std::array<u8*, page_count> writable{};
};

}  // namespace dotwire
