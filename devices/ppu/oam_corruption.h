#pragma once

#include "devices/ppu/scene.h"

namespace dotwire {

// What the CPU did while its address pointed into OAM.
enum class OamTouch : u8 { Write, Read };

// During the scan a DMG's OAM has one 8-byte row open for the PPU, the next one in each machine
// cycle. A second access opens more rows onto the same bit lines, and they overwrite each other.
// `row` runs from 0 to 20: in the first and the last cycle the row at `offset` is the other one.
void corrupt_oam(ObjectMemory& oam, int row, u8 offset, OamTouch touch);

// A write to an object in the first cycle still lands, and so takes part in the fight.
void write_oam_as_scan_starts(ObjectMemory& oam, u8 offset, u8 value);

}  // namespace dotwire
