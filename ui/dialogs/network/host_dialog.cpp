#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGuiApplication>
#include <QLabel>
#include <QPushButton>

#include "core/net/reach/invitation.h"
#include "core/net/wire/key_exchange.h"
#include "ui/common/messages.h"
#include "ui/common/tab_order.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/network/call_dialog.h"
#include "ui/dialogs/network/net_dialogs.h"
#include "ui/play/net_link.h"
#include "ui/play/player.h"
#include "ui/play/session_controller.h"
#include "ui/settings/settings.h"

namespace dotwire {
namespace {

// Where guests can reach a socket that listens at `address`. There is at least one.
std::vector<net::Address> ways_to(net::Address address) {
    std::vector<net::Address> ways;
    for (const LocalNetwork& network : net::networks_at(address.ip)) {
        ways.push_back({network.address, address.port});
    }
    return ways.empty() ? std::vector{address} : ways;
}

// The likeliest comes first.
std::vector<net::Terms> terms_open_to(const SessionController& session) {
    using enum net::Wiring;
    const auto& model = traits_of(session.status().seats[0].model);
    std::vector<net::Terms> all{{2, Cable}, {2, Adapter}, {3, Adapter}, {4, Adapter}};
    if (model.is_super_game_boy) {
        all.insert(model.has_link_port ? all.end() : all.begin(),
                   {{2, OneConsole}, {3, OneConsole}, {4, OneConsole}});
    }
    std::erase_if(all, [&](net::Terms terms) { return terms.players <= session.channels().size(); });
    return all;
}

class HostDialog : public CallDialog {
    Q_DECLARE_TR_FUNCTIONS(HostDialog)

public:
    // Throws Error.
    HostDialog(QWidget* parent, Player& player, Settings& stored)
        : CallDialog(parent, player, stored,
                     tr("Send the other players the invitation, to paste under Link › Join."),
                     tr("Waiting for your partner…")),
          session_(player.session()),
          terms_(terms_open_to(session_)),
          address_(link().host(QString::fromStdString(code_))) {
        setWindowTitle(tr("Host a game"));
        QStringList ways;
        for (const net::Address way : ways_to(address_)) {
            ways << QString::fromStdString(way.text());
        }
        add_value(tr("Address"), "address", ways.join('\n'));
        add_value(tr("Code"), "code", QString::fromStdString(code_));
        invitation_->setObjectName("invitation");
        invitation_->setWordWrap(false);
        invitation_->setTextInteractionFlags(Qt::TextSelectableByMouse);
        rows().addRow(tr("Invitation"), invitation_);
        add_players();
        add_flag(tr("&Show this game to others on the home network"), setting::announce,
                 &HostDialog::offer_terms);
        add_flag(tr("Ask the &router to open the port"), setting::open_port, &HostDialog::ask_router);
        router_->setObjectName("router");
        router_->setAlignment(Qt::AlignTop);
        router_->setMinimumHeight(3 * fontMetrics().lineSpacing());
        rows().addRow(router_);

        QPushButton* copy = buttons().addButton(tr("Co&py invitation"), QDialogButtonBox::ActionRole);
        order_tabs_by_layout(*this);
        copy->setDefault(true);
        copy->setFocus();
        connect(copy, &QPushButton::clicked, this,
                [this] { QGuiApplication::clipboard()->setText(invitation_->text()); });
        connect(&link().router_port(), &RouterPort::changed, this, &HostDialog::follow_router);
        connect(&link(), &NetLink::failed, this, [this, parent](const QString& reason) {
            done(Rejected);  // there is no call left to hang up
            show_problem(parent, reason);
        });
        offer_terms();
        ask_router();
        follow_router();
    }

private:
    void add_players() {
        players_->setObjectName("players");
        for (const net::Terms terms : terms_) {
            players_->addItem((terms.wiring == net::Wiring::Cable     ? tr("%1, with a cable")
                               : terms.wiring == net::Wiring::Adapter ? tr("%1, with the four-player adapter")
                                                                      : tr("%1, all on this Super Game Boy"))
                                  .arg(int{terms.players}));
        }
        connect(players_, &QComboBox::currentIndexChanged, this, &HostDialog::offer_terms);
        rows().addRow(tr("P&layers"), players_);
    }

    void add_flag(const QString& text, const FlagSetting& flag, void (HostDialog::*follow)()) {
        auto* box = new QCheckBox(text);
        box->setObjectName(flag.key);
        box->setChecked(settings().get(flag));
        connect(box, &QCheckBox::toggled, this, [this, &flag, follow](bool ticked) {
            settings().set(flag, ticked);
            (this->*follow)();
        });
        rows().addRow(box);
    }

    void offer_terms() {
        try {
            session_.set_hosting(terms_.at(players_->currentIndex()), settings().get(setting::announce));
        } catch (const Error& error) {
            say(translated(error.message()));
        }
    }

    void ask_router() {
        settings().get(setting::open_port) ? link().router_port().open(address_)
                                           : link().router_port().close();
    }

    void follow_router() {
        const std::optional<net::PortMapper::Status>& status = link().router_port().status();
        router_->setText(status ? translated(status->message())
                                : tr("For players outside your home network, tick that, or have your router "
                                     "forward UDP port %1 to this computer and give them its public address.")
                                      .arg(address_.port));
        const bool open = status && status->stage == net::PortMapper::Stage::Open;
        const net::Address way = open ? status->address : ways_to(address_).front();
        invitation_->setText(
            QString::fromStdString(net::Invitation{{net::ip_text(way.ip), way.port}, code_}.text()));
    }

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

    SessionController& session_;
    std::vector<net::Terms> terms_;
    std::string code_ = net::make_join_code();
    net::Address address_;
    QLabel* invitation_ = make_label();
    QComboBox* players_ = new QComboBox;
    QLabel* router_ = make_label();
};

}  // namespace

void show_host(QWidget* parent, Player& player, Settings& settings) {
    try {
        (new HostDialog(parent, player, settings))->open();
    } catch (const Error& error) {
        show_problem(parent, translated(error.message()));
    }
}

}  // namespace dotwire
