#pragma once

#include <QImage>

namespace dotwire {

// A picture in its real colours, ready to be enlarged.
struct Frame {
    // In QImage::Format_RGB32.
    QImage image;
    // The colour of the LCD where it shows nothing.
    QRgb paper = 0xFFFFFFFF;
    int number = 0;
};

}  // namespace dotwire
