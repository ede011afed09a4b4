#include "devices/framing.h"

#include <algorithm>

namespace dotwire {

SizedPicture::SizedPicture(const Picture& picture, const Framing& framing)
    : width(framing.border ? border_width : screen_width),
      height(framing.border ? border_height : screen_height),
      pixels(width * height, framing.backdrop) {
    for (int y = 0; y < screen_height; ++y) {
        std::ranges::copy(picture[y], &pixels[start_of_line(y)]);
    }
    for (int y = 0; framing.border && y < border_height; ++y) {
        const auto& over = (*framing.border)[y];
        Pixel* row = &pixels[y * width];
        std::transform(over.begin(), over.end(), row, row,
                       [](Pixel front, Pixel back) { return front == clear_pixel ? back : front; });
    }
}

}  // namespace dotwire
