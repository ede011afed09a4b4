#pragma once

#include <QListWidget>

#include "core/net/reach/host_list.h"

namespace dotwire {

// Lists the hosts that announce themselves on the home network, by title.
class NearbyHosts : public QListWidget {
    Q_OBJECT

public:
    // `own_address` is the one whose network it listens on, or empty for all.
    explicit NearbyHosts(const QString& own_address);

signals:
    void chosen(const QString& address);

private:
    void refresh();

    std::optional<net::HostList> hosts_;
};

}  // namespace dotwire
