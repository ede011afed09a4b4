#include "devices/ppu/plain_line.h"

#include <algorithm>

namespace dotwire {

LineTiming time_plain_line(const Scene& scene, const LineObjects& objects, bool window_shown) {
    constexpr int fetch_dots = 6;
    const DrawingRegisters& registers = scene.registers;
    const int fine_scroll = registers.scx % 8;
    int end = first_fetch_dot + pixels_per_line + fine_scroll + (window_shown ? fetch_dots : 0);
    int on_last_pixel = 0;

    if (scene.model.fetches_disabled_objects || registers.has(lcdc::objects)) {
        const int window_start = window_shown ? registers.wx + 1 : no_dot;
        int waited_tile = -1;
        for (int i = 0; i < objects.count && objects.found[i].x < pixels_per_line; ++i) {
            // The first object in a tile waits for that tile's fetch. One at X = 0 is met before
            // the fine scroll is taken up.
            const int x = objects.found[i].x;
            const int position = x >= window_start ? 256 + x - window_start : x == 0 ? 0 : x + fine_scroll;
            const int wait = position / 8 == waited_tile ? 0 : std::max(fetch_dots - 1 - position % 8, 0);
            waited_tile = position / 8;
            end += wait + fetch_dots;
            on_last_pixel += x == pixels_per_line - 1 ? wait + fetch_dots : 0;
        }
    }
    return {static_cast<i16>(end - 1 - on_last_pixel), static_cast<i16>(end)};
}

}  // namespace dotwire
