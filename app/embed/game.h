#pragma once

#include <memory>

#include "core/machine/console.h"

namespace dotwire::embed {

// What all consoles of one cartridge share, on any thread.
struct Game {
    // The one that is in use already, if any is. `cartridge` must be as it was loaded.
    static std::shared_ptr<const Game> of(Cartridge cartridge);

    Cartridge cartridge;
    u64 rom_hash;
    std::shared_ptr<CodeLibrary> code;
};

}  // namespace dotwire::embed
