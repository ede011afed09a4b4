#pragma once

#include <QBoxLayout>
#include <QCoreApplication>
#include <QLabel>

#include "ui/debugger/debug_link.h"
#include "ui/debugger/views/text_grid.h"

namespace dotwire {

// One pane of the debugger's window. It reads copies, and acts only by sending commands.
class View : public QWidget {
public:
    explicit View(DebugLink& link) : link_(link), column_(new QVBoxLayout(this)) {
        column_->setContentsMargins(2, 2, 2, 2);
        column_->setSpacing(2);
    }

    // With every inspection, also while it is hidden.
    virtual void take(const debug::Inspection& /*inspection*/) {}
    // Only while it shows.
    virtual void present(const debug::Inspection& inspection) = 0;

protected:
    template <typename Widget>
    Widget* add(Widget* widget, int stretch = 1) {
        column_->addWidget(widget, stretch);
        return widget;
    }

    // A line of plain text that never widens the view.
    QLabel* add_caption(const QString& text = {}) {
        QLabel* label = add(new QLabel(text), 0);
        label->setTextFormat(Qt::PlainText);
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        return label;
    }

    // Runs a command whose answer is what the views then show.
    void ask(const QString& command) { link_.send(command, DebugLink::Echo::Errors); }

    DebugLink& link_;
    QVBoxLayout* column_;
};

inline QString hex(unsigned number, int digits) {
    return QString::number(number, 16).toUpper().rightJustified(digits, '0');
}

inline QString text_of(const debug::Location& location) {
    return QString::fromStdString(location.text());
}

using ViewMaker = View*(DebugLink& link);

ViewMaker make_command_view;
// In cpu/
ViewMaker make_code_view, make_register_view, make_call_view, make_history_view;
// In memory/
ViewMaker make_memory_view, make_memory_map_view;
// In video/
ViewMaker make_tile_view, make_tile_map_view, make_object_view, make_palette_view;
// In devices/
ViewMaker make_hardware_view, make_audio_view, make_link_view, make_super_game_boy_view;

}  // namespace dotwire
