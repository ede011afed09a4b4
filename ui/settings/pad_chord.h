#pragma once

#include "ui/settings/bindings.h"

namespace dotwire {

// Parts of a pad that are held together, with a bit for each.
using PadChord = u32;

template <typename... Parts>
constexpr PadChord chord_of(Parts... parts) {
    return ((PadChord{1} << static_cast<int>(parts)) | ...);
}

// Empty for a key.
constexpr PadChord chord_of_input(HostInput input) {
    return is_pad(input) ? chord_of(input - first_pad_input) : 0;
}

constexpr bool has_part(PadChord chord, std::size_t part) {
    return (chord & chord_of(part)) != 0;
}

// Those that are pushed further than `threshold`.
constexpr PadChord held_parts(const PadState& pad, float threshold = 0) {
    PadChord held = 0;
    for (std::size_t part = 0; part < pad_part_count; ++part) {
        held |= pad[part] > threshold ? chord_of(part) : 0;
    }
    return held;
}

}  // namespace dotwire
