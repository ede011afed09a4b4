#pragma once

#include <memory>

#include "core/net/wire/address.h"
#include "core/platform/wake_event.h"
#include "core/text/message.h"

namespace dotwire::net {

// Has the home router forward a host's port, by NAT-PMP or else UPnP, for as long as this lasts. The router
// is asked on a thread that nobody waits for.
class PortMapper {
public:
    static constexpr std::chrono::seconds patience{15};

    enum class Stage : u8 { Asking, Open, NoRouter, Refused, Shared };

    struct Status {
        Stage stage = Stage::Asking;
        // The public address if it is Open, and else the host's own.
        Address address{};

        // What has happened, and what the player can do about it.
        Message message() const;
        bool operator==(const Status&) const = default;
    };

    // `host` is where the host listens. At a loopback address nothing is asked.
    explicit PortMapper(Address host);
    ~PortMapper() { close(); }
    PortMapper(const PortMapper&) = delete;
    PortMapper& operator=(const PortMapper&) = delete;

    Status status(HostClock::time_point now) const;
    // Starts to close the port.
    void close();
    // For a program that is about to end. Returns whether no port is left open.
    bool wait_until_closed(std::chrono::milliseconds longest = std::chrono::seconds(1)) const;

private:
    class Job;

    std::shared_ptr<Job> job_;
    HostClock::time_point began_ = HostClock::now();
};

}  // namespace dotwire::net
