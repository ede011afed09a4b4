#pragma once

#include <span>

#include "core/net/wire/address.h"

namespace dotwire::net {

// A bare UDP port for broadcasts, which several programs can have at once. It never waits.
class DatagramSocket {
public:
    struct Datagram {
        Address from;
        std::vector<u8> bytes;
    };

    // Throws Error.
    explicit DatagramSocket(Address address);
    ~DatagramSocket();
    DatagramSocket(const DatagramSocket&) = delete;
    DatagramSocket& operator=(const DatagramSocket&) = delete;

    NativeHandle native_handle() const { return handle_; }
    void send(Address to, std::span<const u8> bytes) const;
    // An oversized one comes with no bytes.
    std::optional<Datagram> receive() const;

private:
    NativeHandle handle_;
};

}  // namespace dotwire::net
