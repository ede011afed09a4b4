#pragma once

#include "core/formats/battery/clock_footer.h"
#include "core/formats/bess/bess.h"

namespace dotwire {

// BESS's block for the TPP1's clock, which differs from the footer of its battery save.
void describe_tpp1(const Tpp1& mapper, WallTime now, BessState& state);
// Does nothing if the state has no such block.
void rebuild_tpp1(Tpp1& mapper, const BessState& state);

}  // namespace dotwire
