#include <QComboBox>

#include "core/net/wire/address.h"
#include "ui/common/plain_text.h"
#include "ui/dialogs/settings/form.h"
#include "ui/dialogs/settings/pages.h"

namespace dotwire {
namespace {

class NetworkPage {
    Q_DECLARE_TR_FUNCTIONS(NetworkPage)
};

void add_addresses(Form* form, Settings& settings) {
    auto* box = new QComboBox;
    box->setObjectName(setting::network_address.key);
    box->addItem(NetworkPage::tr("Every address of this computer"), QString());
    const QString chosen = settings.get(setting::network_address);
    QStringList addresses;
    for (const LocalNetwork& network : local_networks()) {
        addresses << QString::fromStdString(net::ip_text(network.address));
    }
    for (const QString& address : addresses << chosen) {
        if (!address.isEmpty() && box->findData(address) < 0) {
            box->addItem(printable(address), address);
        }
    }
    box->setCurrentIndex(std::max(0, box->findData(chosen)));
    QObject::connect(box, &QComboBox::activated, box, [box, &settings] {
        settings.set(setting::network_address, box->currentData().toString());
    });
    form->rows().addRow(NetworkPage::tr("&Host at"), box);
}

}  // namespace

QWidget* make_network_page(Settings& settings) {
    auto* form = new Form(settings);
    form->add_number(NetworkPage::tr("Input &delay in frames"), "%1", setting::input_delay);
    form->add_remark(
        NetworkPage::tr("In network play, your button presses are delayed by this much. Raise it if your "
                        "partner sees the game jump."));
    add_addresses(form, settings);
    form->add_typed_number(NetworkPage::tr("UDP &port"), setting::network_port);
    form->add_remark(NetworkPage::tr("Nobody can connect until you choose Link › Host."));
    return form;
}

}  // namespace dotwire
