#pragma once

#include <array>

#include "devices/picture.h"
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

    void visit(auto& field) {
        field("found", found);
        field("count", count, capacity);
    }
};

// Which objects touch which line, so that an undisturbed line needs no scan.
class ObjectIndex {
public:
    // After a change to any object's Y, or to their height.
    void invalidate() { valid_ = false; }

    enum class Order : u8 { ByX, ByIndex };
    void select(const Scene& scene, int line, Order order, LineObjects& objects);

private:
    void rebuild(const Scene& scene);

    std::array<u64, screen_height> on_line_{};
    bool valid_ = false;
};

}  // namespace dotwire
