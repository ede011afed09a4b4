#pragma once

#include "core/formats/battery/clock_footer.h"
#include "core/formats/bess/bess.h"
#include "core/machine/console.h"

namespace dotwire {

// How Dotwire's own NAME block begins.
inline constexpr std::string_view bess_emulator_name = "Dotwire";

// What BESS leaves out about time, in terms that no change to a chip's insides can outdate.
struct ConsoleTiming {
    Time now = 0;
    // CPU clocks since the divider was reset.
    i64 divider = 0;
    // Until the next vertical blank interrupt; it means nothing while the LCD is off.
    Time dots_to_vblank = 0;
};

inline bool has_extra_oam(const ModelTraits& model) {
    return model.unusable_oam == UnusableOam::ThreeRows || model.unusable_oam == UnusableOam::SixRows;
}

bool is_id_of(const BessState::GameId& id, const Cartridge& cartridge);

// The console must be settled.
BessState describe_console(Console& console, WallTime now);
ConsoleTiming timing_of(Console& console);

// Brings a console that has not run yet to this state. Without `timing`, its clock starts near
// zero, and the divider and the beam are placed as closely as their registers tell.
void rebuild_console(Console& console, const BessState& state, std::optional<ConsoleTiming> timing);

}  // namespace dotwire
