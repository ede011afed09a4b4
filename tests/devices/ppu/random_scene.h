#pragma once

#include <algorithm>
#include <memory>
#include <random>

#include "devices/ppu/scene.h"

namespace dotwire::test {

inline std::unique_ptr<Scene> random_scene(Model model, bool cgb_mode, std::mt19937& random) {
    auto scene = std::make_unique<Scene>(traits_of(model));
    scene->registers.cgb_mode = cgb_mode;
    scene->palettes.set_cgb_mode(cgb_mode);
    std::ranges::generate(scene->vram, std::ref(random));
    for (int index = 0; index < Palettes::table_size; ++index) {
        scene->palettes.set_color(index, random() & 0x7FFF);
    }
    for (int which = 0; which < 3; ++which) {
        scene->palettes.set_shades(which, random());
    }
    return scene;
}

// Objects crowd round the line, and often round one spot of it.
inline void arrange(Scene& scene, u8 line, std::mt19937& random) {
    DrawingRegisters& registers = scene.registers;
    registers.lcdc = random();
    registers.scx = random();
    registers.scy = random();
    registers.wx = random() % 172;
    registers.priority_by_x = !registers.cgb_mode || random() % 4 == 0;
    std::ranges::generate(scene.oam, std::ref(random));
    const unsigned spread = 1 + random() % 180;
    const unsigned left = random() % (181 - spread);
    for (unsigned count = random() % 14; count > 0; --count) {
        const unsigned entry = random() % object_count * 4;
        scene.oam[entry] = line + 16 - random() % 16;
        scene.oam[entry + 1] = left + random() % spread;
    }
}

}  // namespace dotwire::test
