#pragma once

#include <functional>
#include <random>

#include "core/machine/console.h"
#include "core/platform/tcp_socket.h"
#include "tests/support/rom_image.h"

namespace dotwire::test {

// A small emulator on BGB's link protocol, written from the specification and with none of core/net/bgb. It
// follows the other side's timestamps, and sends its packets split and joined at random.
class BgbPeer {
public:
    BgbPeer() : socket_(TcpSocket::listen(0x7F00'0001, 0)) {}

    u16 port() const { return socket_.port(); }
    // Takes the call. These wait, and give up after some seconds.
    bool answer();
    bool send(const Bytes& bytes);
    // Until the other side hangs up. `buttons` is asked at each frame.
    void play(Console& console, const std::function<Buttons(i64)>& buttons);
    void wait_for_hang_up();

private:
    struct Packet {
        u8 b1, b2, b3, b4;
        u32 i1;
    };

    void put(Packet packet);
    std::optional<Packet> next();
    void run_until(Time end);
    void drive_byte();
    void take_byte(u8 data);

    TcpSocket socket_;
    std::mt19937 random_{1};
    Bytes unsent_;
    Console* console_ = nullptr;
    std::function<Buttons(i64)> buttons_;
    Time others_time_ = 0;
};

}  // namespace dotwire::test
