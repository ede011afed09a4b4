#include "ui/window/save_offer_bar.h"

#include <QDateTime>
#include <QGridLayout>
#include <QLabel>
#include <QLocale>
#include <QPushButton>

#include "core/formats/battery/save_offer.h"
#include "ui/common/plain_text.h"

namespace dotwire {

SaveOfferBar::SaveOfferBar(QWidget* parent) : QWidget(parent), text_(new QLabel) {
    text_->setTextFormat(Qt::PlainText);
    text_->setWordWrap(true);

    auto* grid = new QGridLayout(this);
    grid->addWidget(text_, 0, 0, 1, 3);
    grid->setColumnStretch(0, 1);
    const auto add_button = [&](int column, const QString& text, void (SaveOfferBar::*signal)()) {
        auto* button = new QPushButton(text);
        button->setFocusPolicy(Qt::NoFocus);
        connect(button, &QPushButton::clicked, this, signal);
        grid->addWidget(button, 1, column);
    };
    add_button(1, tr("L&oad it"), &SaveOfferBar::accepted);
    add_button(2, tr("&Keep this one"), &SaveOfferBar::declined);
}

void SaveOfferBar::set_offer(const SaveOffer& offer) {
    const QString time =
        QLocale().toString(QDateTime::fromSecsSinceEpoch(offer.written), QLocale::ShortFormat);
    QStringList sentences{offer.newer ? tr("This game has a newer save, from %1.").arg(time)
                                      : tr("This game has another save, from %1.").arg(time)};
    if (!offer.origin.empty()) {
        sentences << tr("It was played in the folder “%1”.")
                         .arg(printable(to_qstring(offer.origin.parent_path().filename())));
    }
    sentences << tr("Loading it starts the game again. Either way, both saves are kept.");
    text_->setText(sentences.join(' '));
    setToolTip(literal_tool_tip(to_qstring(offer.origin.empty() ? offer.file : offer.origin)));
}

}  // namespace dotwire
