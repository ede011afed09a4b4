#include "ui/play/router_port.h"

#include <QCoreApplication>

namespace dotwire {

RouterPort::RouterPort() {
    using namespace std::chrono_literals;
    watch_timer_.setInterval(250ms);
    close_timer_.setInterval(2s);
    close_timer_.setSingleShot(true);
    connect(&watch_timer_, &QTimer::timeout, this, [this] { show(mapper_->status(HostClock::now())); });
    connect(&close_timer_, &QTimer::timeout, this, &RouterPort::retire);
}

RouterPort::~RouterPort() {
    retire();
}

void RouterPort::open(net::Address host) {
    close_timer_.stop();
    // One that is still open is kept, or its closing could overtake the new request.
    if (!mapper_ || host != host_ || mapper_->status({}).stage != net::PortMapper::Stage::Open) {
        retire();
        host_ = host;
        mapper_ = std::make_shared<net::PortMapper>(host);
    }
    watch_timer_.start();
    show(mapper_->status(HostClock::now()));
}

void RouterPort::close() {
    if (status_) {
        watch_timer_.stop();
        close_timer_.start();
        show(std::nullopt);
    }
}

void RouterPort::show(const std::optional<net::PortMapper::Status>& status) {
    if (std::exchange(status_, status) != status) {
        emit changed();
    }
}

void RouterPort::retire() {
    if (const std::shared_ptr<net::PortMapper> mapper = std::exchange(mapper_, nullptr)) {
        mapper->close();
        connect(qApp, &QObject::destroyed, [mapper] { mapper->wait_until_closed(); });
    }
}

}  // namespace dotwire
