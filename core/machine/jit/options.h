#pragma once

#include <cstddef>

namespace dotwire {

// None of these changes what is emulated.
struct JitOptions {
    static constexpr int highest_level = 3;

    int level = highest_level;
    // How often a block is interpreted before it is worth compiling.
    int warm_up = 48;
    std::size_t cache_bytes = std::size_t{8} << 20;

    bool inlines_memory() const { return level >= 1; }
    bool drops_dead_flags() const { return level >= 1; }
    bool chains_blocks() const { return level >= 2; }
    bool shortens_loops() const { return level >= 3; }
};

}  // namespace dotwire
