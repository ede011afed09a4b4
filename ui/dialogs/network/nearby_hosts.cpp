#include "ui/dialogs/network/nearby_hosts.h"

#include <QTimer>

#include "core/text/plain_text.h"
#include "ui/common/messages.h"

namespace dotwire {

NearbyHosts::NearbyHosts(const QString& own_address) {
    constexpr int lines_shown = 5;
    setFixedHeight(lines_shown * fontMetrics().lineSpacing());
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // It stays in the list, and is hidden while there are hosts.
    auto* notice = new QListWidgetItem(tr("None so far"), this);
    notice->setFlags(Qt::NoItemFlags);
    try {
        if (const auto ip = net::parse_ip(own_address.isEmpty() ? "0.0.0.0" : own_address.toStdString())) {
            hosts_.emplace(*ip);
        }
    } catch (const Error& error) {
        notice->setText(translated(error.message()));
    }
    if (hosts_) {
        auto* timer = new QTimer(this);
        connect(timer, &QTimer::timeout, this, &NearbyHosts::refresh);
        timer->start(std::chrono::milliseconds(250));
    }
    connect(this, &QListWidget::itemSelectionChanged, this, [this] {
        if (const QList<QListWidgetItem*> items = selectedItems(); !items.isEmpty()) {
            emit chosen(items.front()->data(Qt::UserRole).toString());
        }
    });
}

// Rows stay as they are for as long as their hosts do, and nothing is chosen but by the player.
void NearbyHosts::refresh() {
    const QSignalBlocker silence(this);
    int row = 1;
    for (const net::HostList::Host& host : hosts_->update(HostClock::now())) {
        const QString address = QString::fromStdString(host.address.text());
        while (row < count() && item(row)->data(Qt::UserRole) != address) {
            delete item(row);
        }
        QListWidgetItem* line = row < count() ? item(row) : new QListWidgetItem(this);
        line->setData(Qt::UserRole, address);
        line->setText(tr("%1, %2 of %3 players, at %4")
                          .arg(QString::fromStdString(printable(host.announcement.title)),
                               QString::number(host.announcement.players),
                               QString::number(host.announcement.players_wanted), address));
        ++row;
    }
    while (row < count()) {
        delete item(row);
    }
    item(0)->setHidden(count() > 1);
}

}  // namespace dotwire
