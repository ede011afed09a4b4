#pragma once

#include <array>
#include <span>

#include "devices/types.h"

namespace dotwire {

// A set of three palettes, and which of its two for objects are used. Objects otherwise get the background's.
struct PaletteChoice {
    static constexpr u8 first_for_objects0 = 1;
    static constexpr u8 first_for_objects1 = 2;
    static constexpr u8 second_for_objects1 = 4;

    u8 set = 0;
    u8 uses = 0;

    bool has(u8 use) const { return (uses & use) != 0; }
};

// What a CGB's boot ROM finds when it looks a cartridge up among Nintendo's titles.
struct TitleSearch {
    u8 checksum = 0;  // the sum of the title's bytes if Nintendo published the cartridge, and otherwise 0
    PaletteChoice palettes;
    int cycles = 0;  // machine cycles, from the first branch on the licensee

    // Two games animate the logo, so for them the boot ROM leaves it on the screen.
    static constexpr std::array<u8, 2> logo_checksums{0x58, 0x43};
    bool keeps_logo() const { return checksum == logo_checksums[0] || checksum == logo_checksums[1]; }
};

TitleSearch search_title(std::span<const u8> header);

}  // namespace dotwire
