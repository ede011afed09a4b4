#include "tests/support/net/relay.h"

#include <netinet/in.h>
#include <poll.h>
#include <unistd.h>

#include <map>
#include <random>
#include <utility>

namespace dotwire::test {
namespace {

using Clock = std::chrono::steady_clock;

sockaddr_in on_loopback(u16 port, u32 ip = loopback) {
    return {AF_INET, htons(port), {htonl(ip)}, {}};
}

int open_socket(u32 ip = loopback) {
    const int descriptor = socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
    const sockaddr_in any = on_loopback(0, ip);
    if (descriptor < 0 || bind(descriptor, reinterpret_cast<const sockaddr*>(&any), sizeof any) != 0) {
        throw std::runtime_error("no socket on loopback");
    }
    return descriptor;
}

u16 port_of(int descriptor) {
    sockaddr_in address{};
    socklen_t size = sizeof address;
    getsockname(descriptor, reinterpret_cast<sockaddr*>(&address), &size);
    return ntohs(address.sin_port);
}

void send_to(int descriptor, u16 port, const Bytes& bytes) {
    const sockaddr_in address = on_loopback(port);
    sendto(descriptor, bytes.data(), bytes.size(), 0, reinterpret_cast<const sockaddr*>(&address),
           sizeof address);
}

}  // namespace

Relay::Relay(u16 host_port, Weather weather)
    : socket_(open_socket()),
      port_(port_of(socket_)),
      host_port_(host_port),
      weather_(weather),
      thread_([this](const std::stop_token& stop) { run(stop); }) {}

Relay::~Relay() {
    thread_ = {};
    close(socket_);
}

Bytes Relay::overheard() const {
    const std::scoped_lock lock(mutex_);
    return overheard_;
}

void Relay::run(const std::stop_token& stop) {
    std::mt19937 random(1);
    const auto happens = [&](double chance) { return std::bernoulli_distribution(chance)(random); };
    std::uniform_real_distribution<double> spread(-1, 1);
    std::multimap<Clock::time_point, std::pair<u16, Bytes>> on_the_way;
    u16 guest_port = 0;
    int towards_host = open_socket();

    for (u32 moves = 0; !stop.stop_requested();) {
        if (moves != moves_) {
            close(std::exchange(towards_host, open_socket(loopback + ++moves)));
        }
        for (; !on_the_way.empty() && on_the_way.begin()->first <= Clock::now();
             on_the_way.erase(on_the_way.begin())) {
            const auto& [port, due] = on_the_way.begin()->second;
            send_to(port == host_port_ ? towards_host : socket_, port, due);
        }
        Bytes bytes(4096);
        sockaddr_in from{};
        socklen_t from_size = sizeof from;
        std::array watched{pollfd{socket_, POLLIN, 0}, pollfd{towards_host, POLLIN, 0}};
        poll(watched.data(), watched.size(), 1);
        const ssize_t size = recvfrom(watched[0].revents != 0 ? socket_ : towards_host, bytes.data(),
                                      bytes.size(), 0, reinterpret_cast<sockaddr*>(&from), &from_size);
        if (size <= 0) {
            continue;
        }
        bytes.resize(size);
        if (const std::scoped_lock lock(mutex_); overheard_.size() < 1'000'000) {
            overheard_.insert(overheard_.end(), bytes.begin(), bytes.end());
        }
        const bool from_host = ntohs(from.sin_port) == host_port_;
        guest_port = from_host ? guest_port : ntohs(from.sin_port);
        if (happens(weather_.damaged)) {
            bytes[random() % bytes.size()] ^= 0x10;
        }
        for (int copies = cut_ || happens(weather_.lost) ? 0 : 1 + int{happens(weather_.doubled)}; copies > 0;
             --copies) {
            const auto delay =
                std::chrono::round<Clock::duration>(weather_.one_way + weather_.jitter * spread(random));
            on_the_way.emplace(Clock::now() + delay, std::pair(from_host ? guest_port : host_port_, bytes));
        }
    }
    close(towards_host);
}

void send_datagram(u16 port, const Bytes& bytes) {
    const int descriptor = open_socket();
    send_to(descriptor, port, bytes);
    close(descriptor);
}

}  // namespace dotwire::test
