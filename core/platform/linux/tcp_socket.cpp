#include "core/platform/tcp_socket.h"

#include <netinet/in.h>
#include <netinet/tcp.h>
#include <sys/socket.h>

#include <cerrno>
#include <system_error>

namespace dotwire {
namespace {

constexpr int tcp_socket_flags = SOCK_NONBLOCK | SOCK_CLOEXEC;

void require_socket_call(bool succeeded) {
    if (!succeeded) {
        throw std::system_error(errno, std::generic_category());
    }
}

bool socket_would_wait() {
    return errno == EAGAIN || errno == EINTR;
}

void switch_on_option(NativeHandle socket, int level, int option) {
    const int on = 1;
    ::setsockopt(socket, level, option, &on, sizeof on);
}

sockaddr_in tcp_address(u32 ip, u16 port) {
    return {.sin_family = AF_INET, .sin_port = htons(port), .sin_addr = {htonl(ip)}, .sin_zero = {}};
}

}  // namespace

TcpSocket::TcpSocket(NativeHandle handle) : handle_(handle) {
    require_socket_call(handle >= 0);
    switch_on_option(handle, IPPROTO_TCP, TCP_NODELAY);
}

TcpSocket TcpSocket::listen(u32 ip, u16 port) {
    TcpSocket socket(::socket(AF_INET, SOCK_STREAM | tcp_socket_flags, 0));
    const NativeHandle handle = socket.native_handle();
    // Else the port stays taken for a minute after the last connection.
    switch_on_option(handle, SOL_SOCKET, SO_REUSEADDR);
    const sockaddr_in address = tcp_address(ip, port);
    require_socket_call(::bind(handle, reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0 &&
                        ::listen(handle, 1) == 0);
    return socket;
}

TcpSocket TcpSocket::connect(u32 ip, u16 port) {
    TcpSocket socket(::socket(AF_INET, SOCK_STREAM | tcp_socket_flags, 0));
    const sockaddr_in address = tcp_address(ip, port);
    require_socket_call(
        ::connect(socket.native_handle(), reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0 ||
        errno == EINPROGRESS);
    return socket;
}

std::optional<TcpSocket> TcpSocket::accept() const {
    const NativeHandle caller = ::accept4(native_handle(), nullptr, nullptr, tcp_socket_flags);
    if (caller < 0 && (socket_would_wait() || errno == ECONNABORTED)) {
        return std::nullopt;
    }
    return TcpSocket(caller);
}

u16 TcpSocket::port() const {
    sockaddr_in address{};
    socklen_t size = sizeof address;
    require_socket_call(::getsockname(native_handle(), reinterpret_cast<sockaddr*>(&address), &size) == 0);
    return ntohs(address.sin_port);
}

std::size_t TcpSocket::send(std::span<const u8> bytes) const {
    const ssize_t count = ::send(native_handle(), bytes.data(), bytes.size(), MSG_NOSIGNAL);
    // That the other end has closed is for receive() to tell, after all that it sent before.
    require_socket_call(count >= 0 || socket_would_wait() || errno == EPIPE || errno == ECONNRESET);
    return count > 0 ? count : 0;
}

std::optional<std::size_t> TcpSocket::receive(std::span<u8> room) const {
    const ssize_t count = ::recv(native_handle(), room.data(), room.size(), 0);
    if (count == 0 || (count < 0 && errno == ECONNRESET)) {
        return std::nullopt;
    }
    require_socket_call(count > 0 || socket_would_wait());
    return count > 0 ? count : 0;
}

}  // namespace dotwire
