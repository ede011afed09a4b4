#pragma once

#include <QImage>

#include "devices/framing.h"
#include "ui/video/look.h"

namespace dotwire {

QRgb cgb_color(Pixel color, int correction_percent);

// Gives a picture its real colours and any border, in QImage::Format_RGB32.
QImage colored(const Picture& picture, const Look& look, const Framing& framing = {});

// Leaves a fading trace of what was shown before, as a DMG's slow LCD does.
void linger(QImage& image, const QImage& before);

// Mixes in the frame before, half and half.
void blend(QImage& image, const QImage& before);

}  // namespace dotwire
