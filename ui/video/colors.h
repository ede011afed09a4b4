#pragma once

#include <QImage>

#include "devices/picture.h"

namespace dotwire {

// Gives a picture its real colours. `image` is 160 by 144, in QImage::Format_RGB32.
void paint_picture(const Picture& picture, QImage& image);

}  // namespace dotwire
