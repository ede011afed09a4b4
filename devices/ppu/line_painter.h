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

// Draws a plain line whole.
using LinePainter = void (*)(const PlainLine& line, Scanline& output);

// The painters that this CPU can run, the fastest first. The last needs no vector instructions
// beyond those of every CPU of its architecture.
std::vector<LinePainter> line_painters();

}  // namespace dotwire
