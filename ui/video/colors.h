#pragma once

#include <QImage>

#include "devices/picture.h"
#include "ui/video/look.h"

namespace dotwire {

// Gives a picture its real colours, in QImage::Format_RGB32.
QImage colored(const Picture& picture, const Look& look);

// Mixes in the frame before, as the slow LCD does.
void blend(QImage& image, const QImage& before);

}  // namespace dotwire
