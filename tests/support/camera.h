#pragma once

#include "tests/support/rom_image.h"

namespace dotwire::test {

// A Pocket Camera whose program takes one picture after another, each in less than three frames. It shows
// light below 0x40 as shade 3 and light from 0xC0 on as shade 0.
Bytes camera_rom();
// The shade of a pixel of the last picture that was taken.
int captured_shade(const Cartridge& cartridge, int x = 0, int y = 0);
CameraScene even_scene(u8 light);

// A battery save in which each photo is all of one shade: its slot's number, modulo 4. `places` has each
// slot's place in the album, or FF.
Bytes album_save(const Bytes& places);

}  // namespace dotwire::test
