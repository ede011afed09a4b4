#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QHostInfo>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include "core/net/bgb/connection.h"
#include "ui/common/messages.h"
#include "ui/common/plain_text.h"
#include "ui/common/tab_order.h"
#include "ui/dialogs/accessories/accessory_dialogs.h"
#include "ui/dialogs/dialogs.h"
#include "ui/play/player.h"
#include "ui/play/session_controller.h"

namespace dotwire {
namespace {

// It only starts the call: the bar below the picture follows it from there.
class OtherProgramDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(OtherProgramDialog)

public:
    OtherProgramDialog(QWidget* parent, Player& player, Settings& settings)
        : QDialog(parent), player_(player), settings_(settings) {
        setWindowTitle(tr("Link to another program"));
        auto* introduction = new QLabel(
            tr("Plug in an emulator, a trade server or a cable adapter that speaks BGB’s link protocol. One "
               "side "
               "listens, and the other connects.") +
            "\n\n" +
            tr("There is no password. While Dotwire listens at 127.0.0.1, only programs on this computer can "
               "call."));
        const QString last = settings.get(setting::other_program);
        address_->setObjectName("address");
        address_->setText(last.isEmpty() ? QString("127.0.0.1:%1").arg(bgb::usual_port) : last);
        address_->selectAll();
        problem_->setObjectName("problem");
        problem_->setTextFormat(Qt::PlainText);
        problem_->setAlignment(Qt::AlignTop);
        problem_->setMinimumSize(62 * fontMetrics().averageCharWidth(), 2 * fontMetrics().lineSpacing());
        introduction->setWordWrap(true);
        problem_->setWordWrap(true);

        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        add_choice(*buttons, tr("Co&nnect"), "connect", bgb::Side::Caller)->setDefault(true);
        add_choice(*buttons, tr("&Listen"), "listen", bgb::Side::Listener);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

        auto* rows = new QFormLayout(this);
        rows->setSizeConstraint(QLayout::SetFixedSize);
        rows->setVerticalSpacing(fontMetrics().height() * 3 / 4);
        rows->addRow(introduction);
        rows->addRow(tr("&Address"), address_);
        rows->addRow(problem_);
        rows->addRow(buttons);
        order_tabs_by_layout(*this);
        address_->setFocus();
    }

private:
    QPushButton* add_choice(QDialogButtonBox& buttons, const QString& text, const char* name,
                            bgb::Side side) {
        QPushButton* button = buttons.addButton(text, QDialogButtonBox::ActionRole);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, [this, side] { look_up(side); });
        return button;
    }

    void look_up(bgb::Side side) {
        const std::optional<net::Destination> where = bgb::parse_endpoint(address_->text().toStdString());
        if (!where) {
            problem_->setText(
                tr("An address is a name or four numbers with dots, then a colon and the port."));
            return;
        }
        // The name service would be asked even about numbers, for their name.
        const QString host = QString::fromStdString(where->host);
        if (const QHostAddress numbers(host); !numbers.isNull()) {
            start(side, {numbers}, where->port);
            return;
        }
        problem_->setText(tr("Looking up the address…"));
        QHostInfo::lookupHost(host, this, [this, side, port = where->port](const QHostInfo& found) {
            start(side, found.addresses(), port);
        });
    }

    void start(bgb::Side side, const QList<QHostAddress>& addresses, u16 port) {
        const auto ip = std::ranges::find(addresses, QAbstractSocket::IPv4Protocol, &QHostAddress::protocol);
        if (ip == addresses.end()) {
            problem_->setText(tr("No IPv4 address was found for %1.").arg(printable(address_->text())));
        } else if (isVisible()) {
            try {
                player_.session().plug_in_program(side, {ip->toIPv4Address(), port});
                settings_.set(setting::other_program, address_->text().trimmed());
                accept();
            } catch (const Error& error) {
                problem_->setText(translated(error.message()));
            }
        }
    }

    Player& player_;
    Settings& settings_;
    QLineEdit* address_ = new QLineEdit;
    QLabel* problem_ = new QLabel;
};

}  // namespace

void show_other_program(QWidget* parent, Player& player, Settings& settings) {
    open_for(player, new OtherProgramDialog(parent, player, settings));
}

}  // namespace dotwire
