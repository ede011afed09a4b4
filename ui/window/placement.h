#pragma once

#include <QRect>
#include <utility>

namespace dotwire {

// What a window manager adds to a window, which isn't known before it is shown.
inline constexpr QSize usual_frame(4, 32);

// The largest scale up to `wanted` at which `count` windows fit side by side on `desktop`.
// `trim` is what a window has besides its picture.
int fitting_scale(int wanted, int count, QSize trim, QSize desktop);

// Where the frames of two windows go to stand side by side, with `first` moved as little as can be.
std::pair<QPoint, QPoint> side_by_side(QRect first, QSize second, QRect desktop);

}  // namespace dotwire
