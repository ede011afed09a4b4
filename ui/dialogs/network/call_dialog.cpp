#include "ui/dialogs/network/call_dialog.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

#include "core/text/plain_text.h"
#include "ui/common/plain_text.h"
#include "ui/dialogs/dialogs.h"
#include "ui/play/playback.h"
#include "ui/play/player.h"

namespace dotwire {

CallDialog::CallDialog(QWidget* parent, Player& player, Settings& settings, const QString& introduction,
                       QString calling)
    : QDialog(parent),
      link_(player.playback()->network()),
      settings_(settings),
      calling_(std::move(calling)),
      rows_(new QFormLayout),
      progress_(make_label()),
      buttons_(new QDialogButtonBox(QDialogButtonBox::Cancel)),
      choose_(new QPushButton(tr("C&hoose cartridge…"))) {
    constexpr int letters_across = 62;
    progress_->setObjectName("progress");
    progress_->setMinimumSize(letters_across * fontMetrics().averageCharWidth(),
                              3 * fontMetrics().lineSpacing());
    progress_->setAlignment(Qt::AlignTop);
    choose_->hide();

    auto* column = new QVBoxLayout(this);
    column->setSizeConstraint(QLayout::SetFixedSize);
    column->setSpacing(fontMetrics().height() * 3 / 4);
    column->addWidget(make_label(introduction));
    column->addLayout(rows_);
    column->addWidget(progress_);
    // A button box would show the hidden button again with each one that is added.
    auto* foot = new QHBoxLayout;
    column->addLayout(foot);
    foot->addWidget(choose_);
    foot->addWidget(buttons_);

    connect(buttons_, &QDialogButtonBox::rejected, this, &CallDialog::reject);
    connect(choose_, &QPushButton::clicked, this, &CallDialog::choose_cartridge);
    connect(&link_, &NetLink::changed, this, &CallDialog::follow_call);
    // The link goes with the player, and has hung up by itself.
    connect(&link_, &QObject::destroyed, this, [this] { QDialog::reject(); });
    setAttribute(Qt::WA_DeleteOnClose);
}

QLabel* CallDialog::make_label(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

void CallDialog::say(const QString& text) {
    progress_->setText(text);
}

void CallDialog::reject() {
    if (isVisible()) {
        link_.leave();
    }
    QDialog::reject();
}

void CallDialog::follow_call() {
    using enum NetStatus::Stage;
    const NetStatus& status = link_.status();
    choose_->setVisible(status.stage == NeedsCartridge);
    switch (status.stage) {
    case Off: break;
    case Calling: say(calling_); break;
    case Handshake:
        say(status.players < status.players_wanted ? tr("%1 of %2 players are here. Waiting for the others…")
                                                         .arg(status.players)
                                                         .arg(status.players_wanted)
                                                   : tr("Connected. Waiting for your partner to be ready…"));
        break;
    case Playing: accept(); break;
    case NeedsCartridge:
        say(tr("Your partner is playing “%1”. Every console runs on each computer, so Dotwire needs your own "
               "copy of that cartridge.")
                .arg(QString::fromStdString(printable(status.wanted_title))));
        choose_->setFocus();
        break;
    }
}

void CallDialog::choose_cartridge() {
    const auto offer = [this](const Game& game) {
        if (link_.offer(game)) {
            settings_.add_recent_file(game.location());
        } else if (link_.status().stage == NetStatus::Stage::NeedsCartridge) {
            say(tr("%1 is not your partner’s cartridge, “%2”. It has to be exactly the same version.")
                    .arg(printable(game.name),
                         QString::fromStdString(printable(link_.status().wanted_title))));
        }
    };
    choose_cartridge_file(this, QFileInfo(Game::file_in(settings_.recent_files().value(0))).path(),
                          [this, offer](const QString& path) { load_game(this, path, offer); });
}

}  // namespace dotwire
