#pragma once

#include <vector>

#include "devices/ppu/line_objects.h"

namespace dotwire {

struct PlainLine {
    const Scene& scene;
    // The one that wins an overlap comes first.
    const LineObjects& objects;
    int number;
    bool window_shown;
    u8 window_row;
};

// One row of a tile map, with its tiles turned on their side: eight lines share it, and each finds
// its bitplanes side by side. The 32 tiles stand twice, so that a scrolled line needs no wrapping.
struct TileStrip {
    static constexpr unsigned none = 0;

    alignas(32) std::array<std::array<u16, 64>, 8> bitplanes{};
    alignas(32) std::array<u8, 80> attributes{};
    // The map row and tile data area that it was made from.
    unsigned source = none;
};

struct TileStrips {
    TileStrip background;
    TileStrip window;

    // After any change to video RAM.
    void invalidate() { background.source = window.source = TileStrip::none; }
};

struct Painter {
    // Draws a plain line whole.
    void (*line)(const PlainLine& line, TileStrips& strips, Scanline& output);
    // Mixes part of two layers into pixels. `objects` may be null.
    void (*span)(const Scene& scene, const u8* background, const u8* objects, std::span<Pixel> output);
};

// The painters that this CPU can run, the fastest first. The last needs no vector instructions
// beyond those of every CPU of its architecture.
std::vector<Painter> painters();

}  // namespace dotwire
