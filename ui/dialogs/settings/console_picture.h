#pragma once

#include <QWidget>

#include "ui/settings/bindings.h"

class QAbstractButton;

namespace dotwire {

// A drawing of the console, whose buttons can be clicked and reached with Tab.
class ConsolePicture : public QWidget {
    Q_OBJECT

public:
    ConsolePicture();

    // Lights a control's button, if it has one, and puts plain text on the screen.
    void show_control(Control control, const QString& title, const QString& text);

signals:
    void clicked(dotwire::Control control);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::array<QAbstractButton*, button_count> buttons_{};
    QString title_;
    QString text_;
};

}  // namespace dotwire
