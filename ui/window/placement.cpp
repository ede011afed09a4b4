#include "ui/window/placement.h"

#include <algorithm>

#include "devices/picture.h"

namespace dotwire {

int fitting_scale(int wanted, int count, QSize trim, QSize desktop) {
    const int across = (desktop.width() / count - trim.width()) / screen_width;
    const int down = (desktop.height() - trim.height()) / screen_height;
    return std::max(1, std::min({wanted, across, down}));
}

std::pair<QPoint, QPoint> side_by_side(QRect first, QSize second, QRect desktop) {
    const int rightmost = desktop.left() + desktop.width() - first.width() - second.width();
    const int lowest = desktop.top() + desktop.height() - std::max(first.height(), second.height());
    const QPoint left(std::max(desktop.left(), std::min(first.left(), rightmost)),
                      std::max(desktop.top(), std::min(first.top(), lowest)));
    return {left, left + QPoint(first.width(), 0)};
}

}  // namespace dotwire
