#pragma once

#include <chrono>
#include <memory>
#include <span>
#include <vector>

#include "core/net/wire/address.h"
#include "core/platform/native_handle.h"

// NOLINTNEXTLINE(bugprone-reserved-identifier): ENet's own name
struct _ENetHost;

namespace dotwire::net {

enum class Delivery : u8 {
    // Once, and in the order of sending.
    Certain,
    // Perhaps never, and in any order.
    Quick,
};

// A UDP port, with ENet's connections over it. It trusts nobody and hides nothing. Copies share the port.
class Socket {
public:
    using Peer = std::size_t;

    struct Event {
        enum class Kind : u8 {
            Connected,
            Received,
            Disconnected,
            // A datagram that is oversized, or belongs to no connection.
            Stray,
        };

        Kind kind = Kind::Stray;
        Peer peer = 0;
        Address from{};
        // What the other end gave to connect() or disconnect(); 0 if it fell silent.
        u32 word = 0;
        Delivery delivery = Delivery::Certain;
        std::vector<u8> bytes{};
    };

    // Takes calls at `listen`, where port 0 is any free one. Without it, it can only call. Throws Error.
    explicit Socket(std::optional<Address> listen);

    Address address() const;
    // Readable when poll() has work.
    NativeHandle native_handle() const;

    Peer connect(Address address, u32 word);
    // First delivers what was sent for certain.
    void disconnect(Peer peer, u32 word);
    // These tell the peer once, and don't wait. No event follows.
    void drop(Peer peer);
    void drop_all();
    // ENet gives no event when both ends disconnect at once.
    bool is_closed(Peer peer) const;
    // Until now this peer could not make the socket gather a large packet, or wait long for an answer.
    void trust(Peer peer, std::size_t largest_packet);

    void send(Peer peer, Delivery delivery, std::span<const u8> bytes);
    void flush();
    std::optional<Event> poll();
    void wait(std::chrono::milliseconds longest) const;

private:
    std::shared_ptr<_ENetHost> host_;
};

}  // namespace dotwire::net
