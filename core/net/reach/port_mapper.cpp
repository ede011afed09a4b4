#include "core/net/reach/port_mapper.h"

#include <algorithm>
#include <condition_variable>
#include <mutex>
#include <thread>

#include "core/net/reach/router.h"

namespace dotwire::net {

// What the thread shares with the PortMapper, which it may outlive.
class PortMapper::Job {
public:
    explicit Job(Address host) : host_(host), status_{Stage::Asking, host} {}

    void run() {
        survive_closed_sockets_on_this_thread();
        Stage outcome = Stage::NoRouter;
        for (const auto find : {find_nat_pmp_router, find_upnp_router}) {
            for (const LocalNetwork& network : networks_at(host_.ip)) {
                const auto router = network.is_loopback() || is_closing() ? nullptr : find(network);
                if (router && !is_closing()) {
                    outcome = is_public(router->public_ip()) ? keep_open(*router) : Stage::Shared;
                }
            }
        }
        change([&] { status_ = {outcome, host_}; });
    }

    Status status() {
        const std::scoped_lock lock(mutex_);
        return status_;
    }

    void close() {
        change([this] { closing_ = true; });
    }

    bool wait_until_closed(std::chrono::milliseconds longest) {
        std::unique_lock lock(mutex_);
        return changed_.wait_for(lock, longest, [this] { return !may_be_open_; });
    }

private:
    // Short, so that the port closes by itself if this program is killed.
    static constexpr std::chrono::seconds lease_time{600};
    static constexpr std::chrono::seconds shortest_lease{2};

    // Returns once the router refuses, or the port has been closed again.
    Stage keep_open(Router& router) {
        change([this] { may_be_open_ = true; });
        std::optional<u16> public_port;
        while (const auto lease = router.open(host_.port, {public_port.value_or(host_.port), lease_time})) {
            public_port = lease->public_port;
            change([&] { status_ = {Stage::Open, {router.public_ip(), lease->public_port}}; });
            if (is_closing(std::clamp(lease->time, shortest_lease, lease_time) / 2)) {
                break;
            }
        }
        if (public_port) {
            router.close(host_.port, *public_port);
        }
        change([this] { may_be_open_ = false; });
        return Stage::Refused;
    }

    bool is_closing(std::chrono::seconds within = {}) {
        std::unique_lock lock(mutex_);
        return changed_.wait_for(lock, within, [this] { return closing_; });
    }

    void change(const auto& how) {
        const std::scoped_lock lock(mutex_);
        how();
        changed_.notify_all();
    }

    Address host_;
    std::mutex mutex_;
    std::condition_variable changed_;
    Status status_;
    bool closing_ = false;
    bool may_be_open_ = false;
};

PortMapper::PortMapper(Address host) : job_(std::make_shared<Job>(host)) {
    std::thread([job = job_] { job->run(); }).detach();
}

PortMapper::Status PortMapper::status(HostClock::time_point now) const {
    Status status = job_->status();
    if (status.stage == Stage::Asking && now - began_ > patience) {
        status.stage = Stage::NoRouter;
    }
    return status;
}

void PortMapper::close() {
    job_->close();
}

bool PortMapper::wait_until_closed(std::chrono::milliseconds longest) const {
    return job_->wait_until_closed(longest);
}

Message PortMapper::Status::message() const {
    switch (stage) {
    case Stage::Asking: return Message(translatable("net", "Asking the router…"));
    case Stage::Open:
        return Message(translatable("net", "The router has opened the port. The public address is %1."),
                       address.text());
    case Stage::NoRouter:
        return Message(translatable("net",
                                    "No router answered. In its settings, switch UPnP on or forward UDP port "
                                    "%1 to this computer."),
                       address.port);
    case Stage::Refused:
        return Message(translatable("net",
                                    "The router refused. In its settings, let this computer open ports or "
                                    "forward UDP port %1 to it."),
                       address.port);
    default:
        return Message(translatable("net",
                                    "Your router shares its public address with others, so nobody outside "
                                    "can reach it. Let another player host, or join a VPN together."));
    }
}

}  // namespace dotwire::net
