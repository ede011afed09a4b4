#pragma once

#include <span>

#include "core/formats/cheats/cheat_code.h"
#include "core/formats/cheats/cheat_list.h"
#include "core/machine/console.h"

namespace dotwire {

// The codes in force on one console. They are no part of its state.
class ActiveCheats {
public:
    ActiveCheats() = default;
    // Takes those that are enabled. Throws Error for a bad code.
    explicit ActiveCheats(std::span<const Cheat> cheats);

    // Puts the Game Genie codes on the cartridge, in place of any earlier ones. Call it once.
    void patch_rom(Console& console) const;
    // Writes the GameShark codes. Call it before every frame; it allocates nothing.
    void write_ram(Console& console) const;

private:
    std::vector<RomCheat> rom_cheats_;
    std::vector<RamCheat> ram_cheats_;
};

}  // namespace dotwire
