#include <QClipboard>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGuiApplication>
#include <QLabel>
#include <QNetworkInterface>
#include <QPushButton>

#include "core/net/wire/key_exchange.h"
#include "ui/common/messages.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/network/call_dialog.h"
#include "ui/dialogs/network/net_dialogs.h"
#include "ui/play/net_link.h"
#include "ui/play/player.h"

namespace dotwire {
namespace {

// Where a partner can reach a socket that listens at `address`.
QStringList ways_to(net::Address address) {
    if (address.ip != 0) {
        return {QString::fromStdString(address.text())};
    }
    QStringList ways = own_addresses();
    if (ways.size() > 1) {
        ways.removeLast();
    }
    for (QString& way : ways) {
        way += ":" + QString::number(address.port);
    }
    return ways;
}

class HostDialog : public CallDialog {
    Q_DECLARE_TR_FUNCTIONS(HostDialog)

public:
    // Throws Error.
    HostDialog(QWidget* parent, Player& player, Settings& settings)
        : CallDialog(parent, player, settings,
                     tr("Give your partner the address and the code, to type under Link › Join."),
                     tr("Waiting for your partner…")) {
        setWindowTitle(tr("Host a game"));
        const QString code = QString::fromStdString(net::make_join_code());
        const net::Address address = link().host(code);
        const QStringList ways = ways_to(address);
        add_value(tr("Address"), "address", ways.join('\n'));
        add_value(tr("Code"), "code", code);
        rows().addRow(
            make_label(tr("For a partner outside your home network, have your router forward UDP port %1 "
                          "to this computer, and give them the router’s public address.")
                           .arg(address.port)));

        QPushButton* copy = buttons().addButton(tr("Co&py both"), QDialogButtonBox::ActionRole);
        copy->setDefault(true);
        connect(copy, &QPushButton::clicked, this,
                [both = ways.value(0) + " " + code] { QGuiApplication::clipboard()->setText(both); });
        connect(&link(), &NetLink::failed, this, [this, parent](const QString& reason) {
            done(Rejected);  // there is no call left to hang up
            show_problem(parent, reason);
        });
    }

private:
    void add_value(const QString& name, const char* id, const QString& text) {
        QLabel* value = make_label(text);
        QFont large = value->font();
        large.setPointSizeF(large.pointSizeF() * 1.5);
        large.setBold(true);
        value->setFont(large);
        value->setWordWrap(false);
        value->setObjectName(id);
        value->setTextInteractionFlags(Qt::TextSelectableByMouse);
        QLabel* label = make_label(name);
        label->setWordWrap(false);
        label->setMinimumHeight(QFontMetrics(large).height());
        rows().addRow(label, value);
    }
};

}  // namespace

QStringList own_addresses() {
    QStringList addresses;
    for (const QHostAddress& address : QNetworkInterface::allAddresses()) {
        if (address.protocol() == QAbstractSocket::IPv4Protocol && !address.isLoopback()) {
            addresses.append(address.toString());
        }
    }
    return addresses << QHostAddress(QHostAddress::LocalHost).toString();
}

void show_host(QWidget* parent, Player& player, Settings& settings) {
    try {
        (new HostDialog(parent, player, settings))->open();
    } catch (const Error& error) {
        show_problem(parent, translated(error.message()));
    }
}

}  // namespace dotwire
