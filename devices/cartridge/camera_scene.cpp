#include "devices/cartridge/camera_scene.h"

namespace dotwire {
namespace {

// A grid, and on it a disc with a ramp of light above eight steps of it.
constexpr u8 test_card_at(int x, int y) {
    constexpr int radius = 46;
    const int right = x - camera_width / 2;
    const int down = y - camera_height / 2;
    const int distance_squared = right * right + down * down;
    if (distance_squared > (radius + 3) * (radius + 3)) {
        return x % 16 == 8 || y % 16 == 8 ? 0xE0 : 0x60;
    }
    if (distance_squared > radius * radius) {
        return 0xFF;
    }
    const int ramp = (right + radius) * 0xFF / (2 * radius);
    return static_cast<u8>(down < 0 ? ramp : 0xFF - ramp / 32 * 0xFF / 7);
}

}  // namespace

const CameraScene& test_card() {
    static constexpr CameraScene card = [] {
        CameraScene scene{};
        for (int index = 0; index < camera_width * camera_height; ++index) {
            scene[index] = test_card_at(index % camera_width, index / camera_width);
        }
        return scene;
    }();
    return card;
}

}  // namespace dotwire
