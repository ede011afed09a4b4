#pragma once

#include <array>

#include "devices/types.h"

namespace dotwire {

// The DMG-07. It clocks a byte through all four ports at once, in packets: pings, which tell who is there,
// or the data that each player sent during the packet before. Source: Pan Docs, "4-Player Adapter".
class FourPlayerAdapter {
public:
    static constexpr std::size_t ports = 4;
    // 62.66 kHz.
    static constexpr Time bit_dots = 67;
    static constexpr Time byte_dots = 8 * bit_dots;

    // What goes out of a port during the present byte.
    u8 output(std::size_t port) const;
    // Ends that byte with what came in, which is 0 at an empty port. Returns the time from its start to the
    // next one's.
    Time finish_byte(const std::array<u8, ports>& received);

    void visit(auto& field) {
        field("phase", phase_, Phase::Restarting);
        field("position", position_, ports * largest_size - 1);
        field("connected", connected_, 0x0F);
        field("rate", rate_);
        field("size_less_one", size_less_one_, largest_size - 1);
        field("replies", replies_);
        field("packet", packet_);
    }

private:
    static constexpr std::size_t largest_size = 4;

    // Starting and Restarting last one packet, which announces the next phase.
    enum class Phase : u8 { Ping, Starting, Transmission, Restarting };

    bool transmitting() const { return phase_ == Phase::Transmission || phase_ == Phase::Restarting; }
    std::size_t size() const { return size_less_one_ + 1U; }
    std::size_t packet_bytes() const { return transmitting() ? ports * size() : 4; }
    Time byte_period() const;
    Time packet_period() const;

    bool acknowledged(std::size_t port) const;
    bool anyone_asks(u8 request) const;
    void take_ping_replies(const std::array<u8, ports>& received);
    void finish_packet();

    Phase phase_ = Phase::Ping;
    // Of the present byte in its packet.
    u8 position_ = 0;
    // A bit for each port.
    u8 connected_ = 0;
    u8 rate_ = 0;
    u8 size_less_one_ = 0;
    // Each player's replies to the first bytes of a packet. A reply comes in during the byte after.
    std::array<std::array<u8, largest_size>, ports> replies_{};
    std::array<u8, ports * largest_size> packet_{};
};

}  // namespace dotwire
