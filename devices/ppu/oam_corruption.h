#pragma once

#include "devices/ppu/scene.h"

namespace dotwire {

// What the CPU did while its address pointed into OAM.
enum class OamTouch : u8 { Write, Read, SteppingRead };

// During the scan, a DMG's OAM has one 8-byte row open for the PPU. A second access opens other
// rows onto the same bit lines, and they overwrite each other.
void corrupt_oam(ObjectMemory& oam, int row, OamTouch touch);

}  // namespace dotwire
