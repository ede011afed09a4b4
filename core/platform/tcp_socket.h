#pragma once

#include <optional>
#include <span>

#include "core/platform/file_handle.h"
#include "devices/types.h"

namespace dotwire {

// A TCP socket over IPv4 that never waits, and sends small writes at once. Addresses have their first number
// in the highest byte. Failures are thrown as std::system_error.
class TcpSocket {
public:
    // Port 0 is any free one.
    static TcpSocket listen(u32 ip, u16 port);
    // The call goes on in the background: until it is through, nothing is sent or received.
    static TcpSocket connect(u32 ip, u16 port);

    // Nothing unless somebody is calling.
    std::optional<TcpSocket> accept() const;
    u16 port() const;
    // Readable when accept() or receive() has something.
    NativeHandle native_handle() const { return handle_.native_handle(); }

    // These return how many bytes were taken. The second gives nothing once the other end has closed.
    std::size_t send(std::span<const u8> bytes) const;
    std::optional<std::size_t> receive(std::span<u8> room) const;

private:
    explicit TcpSocket(NativeHandle handle);

    FileHandle handle_;
};

}  // namespace dotwire
