#include "core/net/wire/socket.h"

#include <zlib.h>

#include <algorithm>
#include <cerrno>
#include <system_error>

#include "core/net/wire/enet_address.h"
#include "core/text/bytes.h"
#include "core/text/message.h"

namespace dotwire::net {
namespace {

constexpr std::size_t most_callers = 512;
constexpr std::size_t most_callers_from_one_address = 128;
constexpr std::size_t channels = 2;
constexpr std::size_t largest_packet_of_a_stranger = 4096;
// Fits through tunnels and mobile networks.
constexpr u32 largest_datagram = 1200;
// ENet doubles its wait at each loss. From its own first guess of 500 ms, a call would get few tries.
constexpr u32 first_round_trip_ms = 200;
constexpr u32 patience_with_a_partner_ms = 60'000;

// With it a damaged datagram is a lost one, and is sent again. ENet's own keeps an unguarded global table.
enet_uint32 checksum(const ENetBuffer* buffers, std::size_t count) {
    uLong sum = 0;
    for (const ENetBuffer& buffer : std::span(buffers, count)) {
        // zlib takes a null pointer, as an empty packet has, for a request to start again.
        if (buffer.dataLength != 0) {
            sum = crc32_z(sum, static_cast<const Bytef*>(buffer.data), buffer.dataLength);
        }
    }
    return ENET_HOST_TO_NET_32(static_cast<enet_uint32>(sum));
}

// ENet's own limits are for all peers alike. Its version 1.3.17 also sets memory aside for as many
// fragments as a packet claims, however short it says it is.
bool claims_too_much_memory(std::span<const u8> datagram, std::span<const ENetPeer> peers) try {
    constexpr u32 shortest_fragment = ENET_PROTOCOL_MINIMUM_MTU / 2;
    ByteReader in(datagram);
    const auto first_word = in.number<u16>();
    const u16 header = ENET_NET_TO_HOST_16(first_word);
    const std::size_t peer = header & ENET_PROTOCOL_MAXIMUM_PEER_ID;
    const bool stranger = peer < peers.size() && peers[peer].data == nullptr;
    if (stranger && peers[peer].totalWaitingData > largest_packet_of_a_stranger) {
        return true;
    }
    const bool timed = (header & ENET_PROTOCOL_HEADER_FLAG_SENT_TIME) != 0;
    in.bytes((timed ? sizeof(u16) : 0) + sizeof(enet_uint32));
    while (!in.empty()) {
        const u8 kind = in.rest().front() & ENET_PROTOCOL_COMMAND_MASK;
        require_well_formed(kind != ENET_PROTOCOL_COMMAND_NONE && kind < ENET_PROTOCOL_COMMAND_COUNT);
        ENetProtocol command{};
        copy_what_fits(in.bytes(enet_protocol_command_size(kind)),
                       {reinterpret_cast<u8*>(&command), sizeof command});
        if (kind == ENET_PROTOCOL_COMMAND_SEND_FRAGMENT ||
            kind == ENET_PROTOCOL_COMMAND_SEND_UNRELIABLE_FRAGMENT) {
            const u32 length = ENET_NET_TO_HOST_32(command.sendFragment.totalLength);
            if (ENET_NET_TO_HOST_32(command.sendFragment.fragmentCount) > 1 + length / shortest_fragment ||
                (stranger && length > largest_packet_of_a_stranger)) {
                return true;
            }
            in.bytes(ENET_NET_TO_HOST_16(command.sendFragment.dataLength));
        } else if (kind == ENET_PROTOCOL_COMMAND_SEND_RELIABLE) {
            in.bytes(ENET_NET_TO_HOST_16(command.sendReliable.dataLength));
        } else if (kind == ENET_PROTOCOL_COMMAND_SEND_UNRELIABLE ||
                   kind == ENET_PROTOCOL_COMMAND_SEND_UNSEQUENCED) {
            static_assert(offsetof(ENetProtocolSendUnreliable, dataLength) ==
                          offsetof(ENetProtocolSendUnsequenced, dataLength));
            in.bytes(ENET_NET_TO_HOST_16(command.sendUnsequenced.dataLength));
        }
    }
    return false;
} catch (const MalformedData&) {
    // ENet stops at the same place.
    return false;
}

// ENet would drop most of these without a word. They come out of it as events with no peer.
int catch_strays(ENetHost* host, ENetEvent* event) {
    constexpr std::size_t call_size =
        sizeof(ENetProtocolHeader) + sizeof(enet_uint32) + sizeof(ENetProtocolConnect);
    const std::span<const ENetPeer> peers(host->peers, host->peerCount);
    const bool known = std::ranges::any_of(peers, [host](const ENetPeer& peer) {
        return from_enet(peer.address) == from_enet(host->receivedAddress);
    });
    const std::span<const u8> datagram(host->receivedData, host->receivedDataLength);
    if ((known || datagram.size() == call_size) && !claims_too_much_memory(datagram, peers)) {
        return 0;
    }
    event->type = ENET_EVENT_TYPE_RECEIVE;
    return 1;
}

}  // namespace

Socket::Socket(std::optional<Address> listen) {
    enet_initialize();
    const ENetAddress address = to_enet(listen.value_or(Address()));
    ENetHost* host = enet_host_create(listen ? &address : nullptr, listen ? most_callers : 1, channels, 0, 0);
    if (host == nullptr) {
        const std::string cause = std::generic_category().message(errno);
        throw listen ? Error(translatable("net", "Dotwire cannot listen at %1: %2."), listen->text(), cause)
                     : Error(translatable("net", "Dotwire cannot use the network: %1."), cause);
    }
    host_.reset(host, enet_host_destroy);
    make_uninheritable(host->socket);
    host->checksum = checksum;
    host->intercept = catch_strays;
    host->mtu = largest_datagram;
    host->duplicatePeers = most_callers_from_one_address;
    host->maximumPacketSize = host->maximumWaitingData = largest_packet_of_a_stranger;
    for (ENetPeer& peer : std::span(host->peers, host->peerCount)) {
        peer.mtu = largest_datagram;
    }
}

Address Socket::address() const {
    return from_enet(host_->address);
}

NativeHandle Socket::native_handle() const {
    return host_->socket;
}

Socket::Peer Socket::connect(Address address, u32 word) {
    const ENetAddress far = to_enet(address);
    ENetPeer* peer = enet_host_connect(host_.get(), &far, channels, word);
    if (peer == nullptr) {
        throw std::bad_alloc();
    }
    peer->roundTripTime = first_round_trip_ms;
    enet_peer_timeout(peer, 0, patience_with_a_partner_ms / 4, patience_with_a_partner_ms / 2);
    return peer->incomingPeerID;
}

void Socket::disconnect(Peer peer, u32 word) {
    enet_peer_disconnect_later(&host_->peers[peer], word);
}

void Socket::drop(Peer peer) {
    enet_peer_disconnect_now(&host_->peers[peer], 0);
}

void Socket::drop_all() {
    for (Peer peer = 0; peer < host_->peerCount; ++peer) {
        drop(peer);
    }
}

bool Socket::is_closed(Peer peer) const {
    return host_->peers[peer].state == ENET_PEER_STATE_DISCONNECTED;
}

void Socket::trust(Peer peer, std::size_t largest_packet) {
    // Any pointer marks it.
    host_->peers[peer].data = host_.get();
    host_->maximumPacketSize = largest_packet;
    host_->maximumWaitingData = 2 * largest_packet;
    enet_peer_timeout(&host_->peers[peer], 0, patience_with_a_partner_ms, patience_with_a_partner_ms);
    // ENet would take jitter for congestion, and drop quick packets on purpose.
    enet_peer_throttle_configure(&host_->peers[peer], ENET_PEER_PACKET_THROTTLE_INTERVAL,
                                 ENET_PEER_PACKET_THROTTLE_SCALE, 0);
    host_->peers[peer].packetThrottle = ENET_PEER_PACKET_THROTTLE_SCALE;
}

void Socket::send(Peer peer, Delivery delivery, std::span<const u8> bytes) {
    ENetPacket* packet = enet_packet_create(
        bytes.data(), bytes.size(),
        delivery == Delivery::Certain ? ENET_PACKET_FLAG_RELIABLE : ENET_PACKET_FLAG_UNSEQUENCED);
    // It fails for a peer that has gone, which an event will tell.
    if (packet != nullptr && enet_peer_send(&host_->peers[peer], static_cast<u8>(delivery), packet) != 0) {
        enet_packet_destroy(packet);
    }
}

void Socket::flush() {
    enet_host_flush(host_.get());
}

std::optional<Socket::Event> Socket::poll() {
    ENetEvent event{};
    errno = 0;
    const int result = enet_host_service(host_.get(), &event, 0);
    // Of ENet's failures, only a datagram too large for it sets no errno. The others, such as a network
    // that is down, may pass; if not, they end as silence.
    if (result == 0 || (result < 0 && errno != 0)) {
        return std::nullopt;
    }
    if (result < 0 || event.peer == nullptr) {
        return Event{.from = from_enet(host_->receivedAddress)};
    }

    Event out{.peer = event.peer->incomingPeerID, .from = from_enet(event.peer->address), .word = event.data};
    if (event.type == ENET_EVENT_TYPE_RECEIVE) {
        out.kind = Event::Kind::Received;
        out.delivery = event.channelID == 0 ? Delivery::Certain : Delivery::Quick;
        out.bytes.assign(event.packet->data, event.packet->data + event.packet->dataLength);
        enet_packet_destroy(event.packet);
    } else {
        out.kind = event.type == ENET_EVENT_TYPE_CONNECT ? Event::Kind::Connected : Event::Kind::Disconnected;
        // A caller may get the place of one who was trusted. The host whom a guest calls again still is.
        if (host_->peerCount > 1) {
            event.peer->data = nullptr;
        }
    }
    return out;
}

void Socket::wait(std::chrono::milliseconds longest) const {
    wait_until_readable(native_handle(), longest);
}

}  // namespace dotwire::net
