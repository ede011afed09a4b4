#include "ui/window/program_bar.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

#include "ui/common/messages.h"
#include "ui/dialogs/dialogs.h"

namespace dotwire {

ProgramBar::ProgramBar(QWidget* parent) : QWidget(parent), text_(new QLabel) {
    // The bar keeps its height through every stage, so the window does too.
    constexpr int lines = 3;
    text_->setObjectName("program-state");
    text_->setWordWrap(true);
    text_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    text_->setFixedHeight(lines * fontMetrics().lineSpacing());
    auto* unplug = new QPushButton(tr("Unplug"));
    unplug->setObjectName("unplug-program");
    unplug->setFocusPolicy(Qt::NoFocus);
    connect(unplug, &QPushButton::clicked, this, &ProgramBar::unplug_clicked);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(10, 2, 10, 2);
    row->addWidget(text_, 1);
    row->addWidget(unplug);
}

bool ProgramBar::follow(const AccessoryStatus& status) {
    if (std::exchange(ending_told_, status.ending) != status.ending && status.ending) {
        show_match_ending(window(), translated(*status.ending) + '\n' +
                                        tr("You can keep playing, with the cable unplugged."));
    }
    const QString address = QString::fromStdString(status.address.text());
    switch (status.kind) {
    case AccessoryStatus::Kind::Listening:
        text_->setText(tr("Waiting for a program to call %1…").arg(address));
        break;
    case AccessoryStatus::Kind::Calling: text_->setText(tr("Connecting at %1…").arg(address)); break;
    case AccessoryStatus::Kind::Program:
        text_->setText(tr("Linked to another program. Rewind, loading states and run-ahead are off."));
        break;
    default: return false;
    }
    setToolTip(text_->text());
    return true;
}

}  // namespace dotwire
