#include "tests/support/net/bgb_peer.h"

#include "core/machine/link_port.h"
#include "core/platform/sockets.h"
#include "core/text/bytes.h"

namespace dotwire::test {
namespace {

constexpr std::chrono::seconds peers_patience{30};

}  // namespace

bool BgbPeer::answer() {
    wait_until_readable(socket_.native_handle(), peers_patience);
    std::optional<TcpSocket> caller = socket_.accept();
    if (caller) {
        socket_ = std::move(*caller);
    }
    return caller.has_value();
}

bool BgbPeer::send(const Bytes& bytes) {
    for (std::span<const u8> rest = bytes; !rest.empty();) {
        const std::size_t sent =
            socket_.send(rest.first(std::min<std::size_t>(rest.size(), 1 + random_() % 20)));
        if (sent == 0) {
            return false;
        }
        rest = rest.subspan(sent);
    }
    return true;
}

void BgbPeer::put(Packet packet) {
    ByteWriter out(unsent_);
    out.bytes(Bytes{packet.b1, packet.b2, packet.b3, packet.b4});
    out.number<u32>(packet.i1);
}

std::optional<BgbPeer::Packet> BgbPeer::next() {
    send(std::exchange(unsent_, {}));
    std::array<u8, 8> bytes{};
    for (std::size_t filled = 0; filled < bytes.size();) {
        wait_until_readable(socket_.native_handle(), peers_patience);
        const std::size_t count = socket_.receive(std::span(bytes).subspan(filled)).value_or(0);
        if (count == 0) {
            return std::nullopt;
        }
        filled += count;
    }
    const auto packet = std::bit_cast<Packet>(bytes);
    if (packet.b1 == 104 || (packet.b1 == 106 && packet.b2 == 0)) {
        others_time_ = Time{packet.i1} * 2;
    }
    return packet;
}

void BgbPeer::wait_for_hang_up() {
    while (next()) {
    }
}

void BgbPeer::play(Console& console, const std::function<Buttons(i64)>& buttons) {
    console_ = &console;
    buttons_ = buttons;
    put({1, 1, 4, 0, 0});
    while (const std::optional<Packet> packet = next()) {
        if (packet->b1 == 1) {
            put({108, 1, 0, 0, 0});
            put({106, 0, 0, 0, 0});
        }
        run_until(others_time_);
        if (packet->b1 == 104) {
            take_byte(packet->b2);
        }
        put({106, 0, 0, 0, static_cast<u32>(console.now() / 2)});
    }
}

// In steps of less than half a bit, so that it sees a transfer start before the first bit comes in.
void BgbPeer::run_until(Time end) {
    while (console_->now() < end) {
        console_->set_buttons(buttons_(console_->frames()));
        console_->run_until(console_->now() + 200);
        if (console_->link_port().serial().driving()) {
            drive_byte();
        }
    }
}

void BgbPeer::drive_byte() {
    Serial& serial = console_->link_port().serial();
    put({104, serial.read_data(console_->now()), 0x81, 0, static_cast<u32>(console_->now() / 2)});
    std::optional<Packet> answer = next();
    for (; answer && answer->b1 != 105 && !(answer->b1 == 106 && answer->b2 == 1); answer = next()) {
        if (answer->b1 == 104) {
            put({106, 1, 0, 0, 0});
        }
    }
    const u8 data = answer && answer->b1 == 105 ? answer->b2 : 0xFF;
    for (int index = 7; index >= 0 && serial.driving(); --index) {
        serial.set_inputs(console_->now(), true, bit(data, index));
        console_->run_until(serial.time_of_pulse(1));
        serial.read_data(console_->now());
    }
}

void BgbPeer::take_byte(u8 data) {
    LinkPort port = console_->link_port();
    if (!port.serial().listening()) {
        put({106, 1, 0, 0, 0});
        return;
    }
    put({105, port.serial().read_data(port.now()), 0x80, 0, 0});
    for (int edge = 0; edge < 16; ++edge) {
        port.serial().set_inputs(port.now(), edge % 2 == 1, bit(data, 7 - edge / 2));
        port.finish_run();
        port.replan();
        console_->run_until(port.now() + 200);
    }
}

}  // namespace dotwire::test
