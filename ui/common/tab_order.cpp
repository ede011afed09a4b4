#include "ui/common/tab_order.h"

#include <QLayout>
#include <QWidget>

namespace dotwire {
namespace {

void collect(const QLayout& layout, QWidgetList& widgets) {
    for (int index = 0; index < layout.count(); ++index) {
        QWidget* widget = layout.itemAt(index)->widget();
        if (const QLayout* inner = widget != nullptr ? widget->layout() : layout.itemAt(index)->layout()) {
            collect(*inner, widgets);
        } else if (widget != nullptr && (widget->focusPolicy() & Qt::TabFocus) != 0) {
            widgets << widget;
        }
    }
}

}  // namespace

void order_tabs_by_layout(QWidget& window) {
    QWidgetList widgets;
    collect(*window.layout(), widgets);
    for (qsizetype index = 1; index < widgets.size(); ++index) {
        QWidget::setTabOrder(widgets[index - 1], widgets[index]);
    }
}

}  // namespace dotwire
