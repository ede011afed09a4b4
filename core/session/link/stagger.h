#pragma once

#include "core/machine/console.h"

namespace dotwire {

// Real consoles are never in step, and games rely on that: two that draw the same line at the same time
// would also claim the serial clock at the same instant. So each port's picture comes this long after the
// first's.
inline constexpr std::array<Time, 4> picture_delays{0, dots_per_frame / 2, dots_per_frame / 4,
                                                    3 * dots_per_frame / 4};

// The time on `present`'s clock at which `joining`'s is to read zero, so that it stands still for less than
// a frame and then has its picture `delay` after the other's.
inline Time staggered_origin(Console& present, Console& joining, Time delay) {
    const Time abreast = present.now() - joining.now();
    const std::optional<Time> first_picture = present.next_vblank();
    const std::optional<Time> second_picture = joining.next_vblank();
    // With no pictures to go by, the clocks are set apart: two copies of a game then keep that distance.
    const bool by_pictures = first_picture && second_picture && (present.now() != 0 || joining.now() != 0);
    const Time wanted = delay + (by_pictures ? *first_picture - *second_picture : 0);
    return abreast + ((wanted - abreast) % dots_per_frame + dots_per_frame) % dots_per_frame;
}

}  // namespace dotwire
