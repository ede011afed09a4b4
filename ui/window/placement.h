#pragma once

#include <QRect>

namespace dotwire {

// What a window manager adds to a window, which isn't known before it is shown.
inline constexpr QSize usual_frame(4, 32);

// The columns and rows in which linked consoles stand: two side by side, and the next two below them.
QSize grid_of(std::size_t consoles);
QPoint cell_of(std::size_t number);

// The largest scale up to `wanted` at which a `grid` of windows fits on `desktop`.
// `trim` is what a window has besides its picture.
int fitting_scale(int wanted, QSize grid, QSize trim, QSize desktop);

// Where the corner of `area` goes to be on `desktop`, moved as little as can be.
QPoint corner_within(QRect area, QRect desktop);

}  // namespace dotwire
