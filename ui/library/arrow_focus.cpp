#include "ui/library/arrow_focus.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

namespace dotwire {

ArrowFocus::ArrowFocus(QWidgetList line, Qt::Key way_out, QWidget& neighbour)
    : QObject(&neighbour), line_(std::move(line)), way_out_(way_out), neighbour_(neighbour) {
    for (QWidget* control : line_) {
        control->installEventFilter(this);
    }
}

bool ArrowFocus::eventFilter(QObject* watched, QEvent* event) {
    return event->type() == QEvent::KeyPress &&
           steer(*static_cast<QWidget*>(watched), *static_cast<QKeyEvent*>(event));
}

bool ArrowFocus::steer(QWidget& control, const QKeyEvent& event) {
    auto* button = qobject_cast<QPushButton*>(&control);
    const auto* field = qobject_cast<QLineEdit*>(&control);
    const auto go = [&](int step) {
        line_.value(line_.indexOf(&control) + step, &control)->setFocus(Qt::TabFocusReason);
        return true;
    };
    switch (event.key()) {
    case Qt::Key_Left: return field == nullptr && go(-1);
    case Qt::Key_Right: return (field == nullptr || field->cursorPosition() == field->text().size()) && go(1);
    case Qt::Key_Up:
    case Qt::Key_Down:
        if (event.key() == way_out_) {
            neighbour_.setFocus(Qt::TabFocusReason);
        }
        return true;
    case Qt::Key_Escape:
        if (button != nullptr) {
            neighbour_.setFocus(Qt::TabFocusReason);
        }
        return button != nullptr;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        if (button != nullptr) {
            // QPushButton::showMenu() would wait for the menu in a loop of its own.
            button->menu() != nullptr
                ? button->menu()->popup(button->mapToGlobal(button->rect().bottomLeft()))
                : button->click();
        }
        return button != nullptr;
    default: return false;
    }
}

}  // namespace dotwire
