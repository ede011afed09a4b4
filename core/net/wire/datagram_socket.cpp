#include "core/net/wire/datagram_socket.h"

#include <cerrno>
#include <system_error>

#include "core/net/wire/enet_address.h"
#include "core/text/message.h"

namespace dotwire::net {
namespace {

ENetBuffer buffer_over(std::span<const u8> bytes) {
    // The order of its members differs between systems.
    ENetBuffer buffer{};
    buffer.data = const_cast<u8*>(bytes.data());
    buffer.dataLength = bytes.size();
    return buffer;
}

}  // namespace

DatagramSocket::DatagramSocket(Address address) {
    enet_initialize();
    handle_ = enet_socket_create(ENET_SOCKET_TYPE_DATAGRAM);
    for (const ENetSocketOption option :
         {ENET_SOCKOPT_NONBLOCK, ENET_SOCKOPT_BROADCAST, ENET_SOCKOPT_REUSEADDR}) {
        enet_socket_set_option(handle_, option, 1);
    }
    if (const ENetAddress own = to_enet(address); enet_socket_bind(handle_, &own) != 0) {
        const std::string cause = std::generic_category().message(errno);
        enet_socket_destroy(handle_);
        throw Error(translatable("net", "Dotwire cannot listen at %1: %2."), address.text(), cause);
    }
    make_uninheritable(handle_);
}

DatagramSocket::~DatagramSocket() {
    enet_socket_destroy(handle_);
}

void DatagramSocket::send(Address to, std::span<const u8> bytes) const {
    const ENetAddress far = to_enet(to);
    const ENetBuffer buffer = buffer_over(bytes);
    enet_socket_send(handle_, &far, &buffer, 1);
}

std::optional<DatagramSocket::Datagram> DatagramSocket::receive() const {
    std::vector<u8> bytes(ENET_PROTOCOL_MINIMUM_MTU);
    ENetAddress from{};
    ENetBuffer buffer = buffer_over(bytes);
    const int size = enet_socket_receive(handle_, &from, &buffer, 1);
    if (size == 0) {
        return std::nullopt;
    }
    bytes.resize(std::max(size, 0));
    return Datagram{from_enet(from), std::move(bytes)};
}

}  // namespace dotwire::net
