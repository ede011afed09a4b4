#include "tests/support/camera.h"

#include "core/text/bytes.h"

namespace dotwire::test {

Bytes camera_rom() {
    Bytes program;
    const auto write = [&](u16 address, u8 value) {
        program.insert(program.end(),
                       {0x3E, value, 0xEA, static_cast<u8>(address), static_cast<u8>(address >> 8)});
    };
    write(0x4000, 0x10);
    // At 26 dB for 0x600 steps, the output is half of the light, and 0x70 more.
    write(0xA001, 0x88);
    write(0xA002, 0x06);
    for (u16 cell = 0; cell < 48; ++cell) {
        write(0xA006 + cell, 0x8F + cell % 3 * 0x20);
    }
    // ld hl,$a000; again: ld [hl],3; wait: bit 0,[hl]; jr nz,wait; jr again
    program.insert(program.end(), {0x21, 0x00, 0xA0, 0x36, 0x03, 0xCB, 0x46, 0x20, 0xFC, 0x18, 0xF8});
    return make_rom({.type = 0xFC, .ram_code = 4, .program = program});
}

int captured_shade(const Cartridge& cartridge, int x, int y) {
    const u8* row = &cartridge.ram()[0x100 + y / 8 * 0x100 + x / 8 * 0x10 + y % 8 * 2];
    return bit(row[0], 7 - x % 8) | bit(row[1], 7 - x % 8) << 1;
}

CameraScene even_scene(u8 light) {
    CameraScene scene{};
    scene.fill(light);
    return scene;
}

Bytes album_save(const Bytes& places) {
    Bytes save(0x20000, 0xFF);
    for (const std::size_t index : {0x11B2, 0x11D7}) {
        copy_what_fits(places, std::span(save).subspan(index));
        copy_what_fits(bytes_of("Magic"), std::span(save).subspan(index + 30));
    }
    for (std::size_t offset = 0x2000; offset < save.size(); ++offset) {
        save[offset] = bit(offset / 0x1000 - 2, offset % 2) ? 0xFF : 0;
    }
    return save;
}

}  // namespace dotwire::test
