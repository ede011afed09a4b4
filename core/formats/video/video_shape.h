#pragma once

#include "devices/picture.h"

namespace dotwire {

// What stays the same for the whole of a clip.
struct VideoShape {
    int width = screen_width;
    int height = screen_height;
    // Dots a second, of which a picture lasts a frame's.
    Time clock_rate = dots_per_second;
};

}  // namespace dotwire
