#include <QDialogButtonBox>
#include <QFormLayout>
#include <QHostInfo>
#include <QLineEdit>
#include <QPushButton>

#include "core/net/reach/invitation.h"
#include "ui/common/messages.h"
#include "ui/common/plain_text.h"
#include "ui/common/tab_order.h"
#include "ui/dialogs/network/call_dialog.h"
#include "ui/dialogs/network/nearby_hosts.h"
#include "ui/dialogs/network/net_dialogs.h"
#include "ui/play/net_link.h"
#include "ui/settings/settings.h"

namespace dotwire {
namespace {

class JoinDialog : public CallDialog {
    Q_DECLARE_TR_FUNCTIONS(JoinDialog)

public:
    JoinDialog(QWidget* parent, Player& player, Settings& stored)
        : CallDialog(parent, player, stored,
                     tr("Paste the host’s invitation, or choose a game nearby and type its code."),
                     tr("Connecting to your partner…")),
          nearby_(new NearbyHosts(stored.get(setting::network_address))),
          join_(buttons().addButton(tr("&Join"), QDialogButtonBox::AcceptRole)) {
        setWindowTitle(tr("Join a game"));
        address_->setObjectName("address");
        address_->setPlaceholderText(QString("192.168.1.20:%1").arg(net::usual_port));
        address_->setText(stored.get(setting::last_host));
        address_->selectAll();
        code_->setObjectName("code");
        rows().addRow(tr("&Games nearby"), nearby_);
        rows().addRow(tr("&Address or invitation"), address_);
        rows().addRow(tr("C&ode"), code_);
        order_tabs_by_layout(*this);
        join_->setDefault(true);

        connect(nearby_, &NearbyHosts::chosen, address_, &QLineEdit::setText);
        connect(nearby_, &NearbyHosts::clicked, code_, qOverload<>(&QWidget::setFocus));
        connect(address_, &QLineEdit::textChanged, this, &JoinDialog::split_invitation);
        connect(join_, &QPushButton::clicked, this, &JoinDialog::look_up);
        connect(&link(), &NetLink::failed, this,
                [this](const QString& reason) { ask_again(reason, *code_); });
        address_->setFocus();
    }

private:
    // An address and a code with a space between them will do too. Whatever is typed on goes to the code.
    void split_invitation() {
        QStringList parts = address_->text().simplified().split(' ');
        if (const auto invitation = net::find_invitation(address_->text().toStdString())) {
            parts = {
                QString::fromStdString(invitation->host.host) + ':' + QString::number(invitation->host.port),
                QString::fromStdString(invitation->code)};
        }
        if (parts.size() == 2) {
            address_->setText(parts[0]);
            code_->setText(parts[1]);
            code_->setFocus();
            code_->end(false);
        }
    }

    void set_editable(bool editable) {
        for (QWidget* widget : std::initializer_list<QWidget*>{nearby_, address_, code_, join_}) {
            widget->setEnabled(editable);
        }
    }

    void ask_again(const QString& reason, QLineEdit& field) {
        say(reason);
        set_editable(true);
        join_->setDefault(true);
        field.setFocus();
        field.selectAll();
    }

    void look_up() {
        const std::optional<net::Destination> host = net::parse_destination(address_->text().toStdString());
        if (!host) {
            ask_again(tr("An address is a name or four numbers with dots, then a colon and the port."),
                      *address_);
            return;
        }
        if (code_->text().trimmed().isEmpty()) {
            ask_again(tr("Enter the code as well."), *code_);
            return;
        }
        set_editable(false);
        say(tr("Looking up the address…"));
        QHostInfo::lookupHost(QString::fromStdString(host->host), this,
                              [this, port = host->port](const QHostInfo& found) { call(found, port); });
    }

    void call(const QHostInfo& found, u16 port) {
        const QList<QHostAddress> addresses = found.addresses();
        const auto address =
            std::ranges::find(addresses, QAbstractSocket::IPv4Protocol, &QHostAddress::protocol);
        if (address == addresses.end()) {
            ask_again(tr("No IPv4 address was found for %1.").arg(printable(address_->text())), *address_);
        } else if (isVisible()) {
            settings().set(setting::last_host, address_->text().trimmed());
            try {
                link().join({address->toIPv4Address(), port}, code_->text().trimmed());
            } catch (const Error& error) {
                ask_again(translated(error.message()), *code_);
            }
        }
    }

    QLineEdit* address_ = new QLineEdit;
    QLineEdit* code_ = new QLineEdit;
    NearbyHosts* nearby_;
    QPushButton* join_;
};

}  // namespace

void show_join(QWidget* parent, Player& player, Settings& settings) {
    (new JoinDialog(parent, player, settings))->open();
}

}  // namespace dotwire
