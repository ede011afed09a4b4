#include <QCoreApplication>
#include <QMessageBox>
#include <QPointer>
#include <QPushButton>

#include "ui/dialogs/network/net_dialogs.h"
#include "ui/play/playback.h"
#include "ui/play/player.h"

namespace dotwire {
namespace {

class Consent {
    Q_DECLARE_TR_FUNCTIONS(Consent)

public:
    static QMessageBox* ask(QWidget* parent, SessionController& session) {
        auto* box =
            new QMessageBox(QMessageBox::Question, tr("A request from your partner"),
                            question(session.status().network.rewind_seconds), QMessageBox::NoButton, parent);
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->setInformativeText(
            tr("Your own game goes back too, with its battery save. The save that you have now is kept among "
               "the "
               "older ones."));
        const QPushButton* agree = box->addButton(tr("&Agree"), QMessageBox::YesRole);
        // Return is Start, and a player may be pressing it just as this opens.
        QPushButton* refuse = box->addButton(tr("&Refuse"), QMessageBox::NoRole);
        box->setDefaultButton(refuse);
        box->setEscapeButton(refuse);
        QObject::connect(box, &QDialog::finished, &session,
                         [=, &session] { session.answer_partner(box->clickedButton() == agree); });
        box->open();
        return box;
    }

private:
    static QString question(int seconds) {
        constexpr int minute = 60;
        if (seconds == 0) {
            return tr("Your partner wants to load a state on every console.");
        }
        return seconds % minute == 0
                   ? tr("Your partner wants to rewind every console by %n minute(s).", nullptr,
                        seconds / minute)
                   : tr("Your partner wants to rewind every console by %n second(s).", nullptr, seconds);
    }
};

}  // namespace

void ask_for_consents(QWidget* parent, Player& player) {
    const auto follow = [parent, &player, box = QPointer<QMessageBox>(), seconds = 0]() mutable {
        const NetStatus& status = player.session().status().network;
        const bool asked = status.asker == NetStatus::Asker::Partner;
        if (box != nullptr && (!asked || seconds != status.rewind_seconds)) {
            // It is too late to answer, and the next request must get no answer from this box.
            box->disconnect(&player.session());
            std::exchange(box, nullptr)->deleteLater();
        }
        if (asked && box == nullptr) {
            seconds = status.rewind_seconds;
            box = Consent::ask(parent, player.session());
        }
    };
    QObject::connect(&player, &Player::changed, parent, follow);
}

}  // namespace dotwire
