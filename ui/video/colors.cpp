#include "ui/video/colors.h"

#include "core/files/screenshot.h"

namespace dotwire {

void paint_picture(const Picture& picture, QImage& image) {
    const std::vector<u8> raw = to_rgb(picture);
    const u8* color = raw.data();
    for (int y = 0; y < screen_height; ++y) {
        auto* line = reinterpret_cast<QRgb*>(image.scanLine(y));
        for (int x = 0; x < screen_width; ++x, color += 3) {
            line[x] = qRgb(color[0], color[1], color[2]);
        }
    }
}

}  // namespace dotwire
