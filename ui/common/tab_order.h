#pragma once

class QWidget;

namespace dotwire {

// Makes Tab follow the window's layout, where Qt would go by the order in which the widgets were made.
void order_tabs_by_layout(QWidget& window);

}  // namespace dotwire
