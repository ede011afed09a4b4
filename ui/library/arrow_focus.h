#pragma once

#include <QObject>
#include <QWidget>

class QKeyEvent;

namespace dotwire {

// Lets arrows go between a line of buttons and text fields and the widget above or below it, and Return
// press a button, which outside a dialog it doesn't. It belongs to that widget.
class ArrowFocus : public QObject {
public:
    ArrowFocus(QWidgetList line, Qt::Key way_out, QWidget& neighbour);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool steer(QWidget& control, const QKeyEvent& event);

    QWidgetList line_;
    Qt::Key way_out_;
    QWidget& neighbour_;
};

}  // namespace dotwire
