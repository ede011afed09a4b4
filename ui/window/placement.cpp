#include "ui/window/placement.h"

#include <algorithm>

#include "devices/picture.h"

namespace dotwire {

QSize grid_of(std::size_t consoles) {
    return {consoles > 1 ? 2 : 1, consoles > 2 ? 2 : 1};
}

QPoint cell_of(std::size_t number) {
    return {static_cast<int>(number % 2), static_cast<int>(number / 2)};
}

int fitting_scale(int wanted, QSize grid, QSize trim, QSize desktop) {
    const int across = (desktop.width() / grid.width() - trim.width()) / screen_width;
    const int down = (desktop.height() / grid.height() - trim.height()) / screen_height;
    return std::max(1, std::min({wanted, across, down}));
}

QPoint corner_within(QRect area, QRect desktop) {
    const int rightmost = desktop.left() + desktop.width() - area.width();
    const int lowest = desktop.top() + desktop.height() - area.height();
    return {std::max(desktop.left(), std::min(area.left(), rightmost)),
            std::max(desktop.top(), std::min(area.top(), lowest))};
}

}  // namespace dotwire
