#pragma once

#include "core/formats/bess/bess.h"
#include "devices/cartridge/mappers/mbc7.h"

namespace dotwire {

// BESS's MBC7 block: the accelerometer's latches, and how far the EEPROM is in a command.

// The state must have its cartridge RAM already, since the bits of an unfinished write go there.
void describe_mbc7(const Mbc7& mapper, BessState& state);
// The cartridge RAM must be in `cells` already. Does nothing if the state has no such block.
void rebuild_mbc7(Mbc7& mapper, std::span<const u8> cells, const BessState& state);

}  // namespace dotwire
