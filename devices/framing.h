#pragma once

#include <memory>
#include <vector>

#include "devices/picture.h"

namespace dotwire {

// A Super Game Boy's television, and where the game's picture is on it.
inline constexpr int border_width = 256;
inline constexpr int border_height = 224;
inline constexpr int screen_left = (border_width - screen_width) / 2;
inline constexpr int screen_top = (border_height - screen_height) / 2;

// Colours, and `clear_pixel` where the game's picture or the backdrop shows through.
using BorderPicture = std::array<std::array<Pixel, border_width>, border_height>;
inline constexpr Pixel clear_pixel = shade_flag;
using SharedBorder = std::shared_ptr<const BorderPicture>;

// What goes round a picture. A border seldom changes, so it travels beside the pictures, which share it.
struct Framing {
    // Null if there is none.
    SharedBorder border{};
    Pixel backdrop = 0;
    // The picture's colours are then not those of an LCD.
    bool on_television = false;

    bool operator==(const Framing&) const = default;
};

// A picture in its border, or at its own size if it has none.
struct SizedPicture {
    SizedPicture(const Picture& picture, const Framing& framing = {});

    // Where in `pixels` a line of the game's picture is.
    int start_of_line(int y) const {
        return ((height - screen_height) / 2 + y) * width + (width - screen_width) / 2;
    }

    int width;
    int height;
    // Row by row.
    std::vector<Pixel> pixels;
};

}  // namespace dotwire
