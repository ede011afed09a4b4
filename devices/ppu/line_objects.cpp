#include "devices/ppu/line_objects.h"

#include <algorithm>
#include <bit>

namespace dotwire {

void ObjectIndex::rebuild(const Scene& scene) {
    on_line_.fill(0);
    const int height = scene.registers.has(lcdc::tall_objects) ? 16 : 8;
    for (int index = 0; index < object_count; ++index) {
        const int top = scene.oam[index * 4] - 16;
        const int end = std::min(top + height, screen_height);
        for (int line = std::max(top, 0); line < end; ++line) {
            on_line_[line] |= u64{1} << index;
        }
    }
    valid_ = true;
}

void ObjectIndex::select(const Scene& scene, int line, Order order, LineObjects& objects) {
    if (!valid_) {
        rebuild(scene);
    }
    objects.count = 0;
    for (u64 left = on_line_[line]; left != 0 && objects.count < LineObjects::capacity; left &= left - 1) {
        const int index = std::countr_zero(left);
        const LineObject object{static_cast<u8>(index), scene.oam[index * 4 + 1],
                                static_cast<u8>(line + 16 - scene.oam[index * 4])};
        if (order == Order::ByX) {
            objects.insert_by_x(object);
        } else {
            objects.found[objects.count++] = object;
        }
    }
}

}  // namespace dotwire
