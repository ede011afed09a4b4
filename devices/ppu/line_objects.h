#pragma once

#include <array>

#include "devices/ppu/beam.h"
#include "devices/ppu/scene.h"

namespace dotwire {

struct LineObject {
    u8 index = 0;  // in OAM
    u8 x = 0;
    u8 row = 0;

    void visit(auto& field) {
        field("index", index, object_count - 1);
        field("x", x);
        field("row", row, 15);
    }
};

// The objects that the scan of mode 2 has found for a line.
struct LineObjects {
    static constexpr int capacity = 10;

    std::array<LineObject, capacity> found{};
    u8 count = 0;

    // Keeps the list in the order of fetching: by X, then by place in OAM.
    void insert_by_x(LineObject object) {
        int place = count++;
        for (; place > 0 && found[place - 1].x > object.x; --place) {
            found[place] = found[place - 1];
        }
        found[place] = object;
    }

    // Of a list in that order: the last one that the pixel counter reaches, if any.
    const LineObject* last_fetched() const {
        int end = count;
        while (end > 0 && found[end - 1].x >= pixels_per_line) {
            --end;
        }
        return end == 0 ? nullptr : &found[end - 1];
    }

    void visit(auto& field) {
        field("found", found);
        field("count", count, capacity);
    }
};

// Which objects the scan would find on each line, so that an undisturbed line needs no scan.
class ObjectIndex {
public:
    // After a change to any object's position, or to their height.
    void invalidate() { valid_ = false; }

    const LineObjects& by_index(const Scene& scene, int line) {
        if (!valid_) {
            rebuild(scene);
        }
        return by_index_[line];
    }

    const LineObjects& by_x(const Scene& scene, int line) {
        const LineObjects& found = by_index(scene, line);
        return found.count < 2 ? found : sorted(line);
    }

private:
    void rebuild(const Scene& scene);
    const LineObjects& sorted(int line);

    std::array<LineObjects, screen_height> by_index_{};
    // Sorted when first asked for, and until then empty.
    std::array<LineObjects, screen_height> by_x_{};
    bool valid_ = false;
};

}  // namespace dotwire
