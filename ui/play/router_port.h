#pragma once

#include <QObject>
#include <QTimer>

#include "core/net/reach/port_mapper.h"

namespace dotwire {

// A host's port in the router, as the GUI thread sees it. Nothing here waits for the router, but the
// program's very end does for a moment, once its windows have gone.
class RouterPort : public QObject {
    Q_OBJECT

public:
    RouterPort();
    ~RouterPort() override;

    void open(net::Address host);
    // After a little while, in which a goodbye still gets through.
    void close();
    // Nothing unless it is wanted open.
    const std::optional<net::PortMapper::Status>& status() const { return status_; }

signals:
    void changed();

private:
    void show(const std::optional<net::PortMapper::Status>& status);
    void retire();

    net::Address host_;
    std::shared_ptr<net::PortMapper> mapper_;
    std::optional<net::PortMapper::Status> status_;
    QTimer watch_timer_;
    QTimer close_timer_;
};

}  // namespace dotwire
