#pragma once

#include <chrono>

#include "core/net/packets.h"
#include "core/text/message.h"

namespace dotwire::net {

// Ends a link. Its message is for this player; the partner is told only the cause.
class Disconnect : public Error {
public:
    Disconnect(Cause cause, Message message) : Error(std::move(message)), cause_(cause) {}
    // With what the cause means when the partner gives it.
    static Disconnect told(Cause cause);
    static Disconnect bad_packet();

    Cause cause() const { return cause_; }

private:
    Cause cause_;
};

// The way to one partner. Inputs may be lost or overtaken; all other packets come once and in order.
class Transport {
public:
    virtual ~Transport() = default;
    virtual void send(Packet packet) = 0;
    // Throws Disconnect once all that came before the end has been taken.
    virtual std::optional<Packet> receive() = 0;
    virtual std::chrono::milliseconds round_trip() const = 0;
    // Tells the partner why nothing more will come. Only the first call counts.
    virtual void close(Cause cause) = 0;
};

}  // namespace dotwire::net
