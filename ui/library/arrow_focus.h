#pragma once

#include <QObject>
#include <QWidget>

class QKeyEvent;

namespace dotwire {

// Lets arrows go between a line of buttons and text fields and the widget above or below it, which owns this.
// Return presses a button, as it otherwise does only in a dialog, and Escape leaves one.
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
