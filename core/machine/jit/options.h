#pragma once

#include <cstddef>
#include <memory>

namespace dotwire {

class CodeLibrary;

// None of these changes what is emulated.
struct JitOptions {
    static constexpr int highest_level = 3;

    int level = highest_level;
    // How often a block is interpreted before it is worth compiling.
    int warm_up = 48;
    std::size_t cache_bytes = std::size_t{8} << 20;
    // Consoles that have the same one, and copies of one cartridge, share their compiled code. A console
    // that is given none makes its own.
    std::shared_ptr<CodeLibrary> library{};

    bool inlines_memory() const { return level >= 1; }
    bool drops_dead_flags() const { return level >= 1; }
    bool chains_blocks() const { return level >= 2; }
    bool shortens_loops() const { return level >= 3; }
};

}  // namespace dotwire
