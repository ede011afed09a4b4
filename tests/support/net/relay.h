#pragma once

#include <atomic>
#include <chrono>
#include <mutex>
#include <thread>

#include "core/net/wire/address.h"
#include "tests/support/rom_image.h"

namespace dotwire::test {

inline constexpr u32 loopback = 0x7F00'0001;

struct Weather {
    std::chrono::milliseconds one_way{0};
    // Either way round `one_way`, for each datagram by itself, which also reorders them.
    std::chrono::milliseconds jitter{0};
    double lost = 0;
    double doubled = 0;
    double damaged = 0;
};

inline constexpr Weather bad_weather{std::chrono::milliseconds(100), std::chrono::milliseconds(30), 0.1, 0.02,
                                     0.01};

// A bad connection on loopback, between one guest and the host at a port.
class Relay {
public:
    Relay(u16 host_port, Weather weather);
    ~Relay();

    net::Address address() const { return {loopback, port_}; }
    // From now on, everything is lost.
    void cut(bool is_cut = true) { cut_ = is_cut; }
    // From now on the host sees the guest at another address of loopback, and cannot reach it at the old.
    void move_guest() { ++moves_; }
    // The first megabyte that came, from either side.
    Bytes overheard() const;

private:
    void run(const std::stop_token& stop);

    int socket_;
    u16 port_;
    u16 host_port_;
    Weather weather_;
    std::atomic<bool> cut_ = false;
    std::atomic<u32> moves_ = 0;
    mutable std::mutex mutex_;
    Bytes overheard_;
    std::jthread thread_;
};

// To a port on loopback.
void send_datagram(u16 port, const Bytes& bytes);

}  // namespace dotwire::test
