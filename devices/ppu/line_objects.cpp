#include "devices/ppu/line_objects.h"

#include <algorithm>

namespace dotwire {

void ObjectIndex::rebuild(const Scene& scene) {
    for (int line = 0; line < screen_height; ++line) {
        by_index_[line].count = 0;
        by_x_[line].count = 0;
    }
    const int height = scene.registers.has(lcdc::tall_objects) ? 16 : 8;
    for (u8 index = 0; index < object_count; ++index) {
        const int top = scene.oam[index * 4] - 16;
        const u8 x = scene.oam[index * 4 + 1];
        const int end = std::min(top + height, screen_height);
        for (int line = std::max(top, 0); line < end; ++line) {
            LineObjects& objects = by_index_[line];
            if (objects.count < LineObjects::capacity) {
                objects.found[objects.count++] = {index, x, static_cast<u8>(line - top)};
            }
        }
    }
    valid_ = true;
}

const LineObjects& ObjectIndex::sorted(int line) {
    LineObjects& objects = by_x_[line];
    while (objects.count < by_index_[line].count) {
        objects.insert_by_x(by_index_[line].found[objects.count]);
    }
    return objects;
}

}  // namespace dotwire
