#pragma once

#include "devices/joypad.h"
#include "devices/sgb/commands.h"

namespace dotwire::sgb {

// Makes packets of the pulses on P14 and P15. Both low start one. After that, a bit is taken each time that
// both are high again: 1 if P15 was the last to be low, 0 if P14 was. The stop bit's value doesn't matter.
// Evidence: cpp sgb-ext-test.
class PacketReceiver {
public:
    // Takes a change of the two lines, as in P1, and returns whether it has ended a packet.
    bool follow(u8 before, u8 after) {
        if (after == 0) {
            pulses_left_ = pulses_per_packet;
            packet_ = {};
        } else if (after == Joypad::no_row && before != after && pulses_left_ != 0) {
            const unsigned index = packet_bits - --pulses_left_;
            if (index < packet_bits && before == Joypad::p14) {
                packet_[index / 8] |= 1 << index % 8;
            }
            return pulses_left_ == 0;
        }
        return false;
    }
    const Packet& packet() const { return packet_; }

    void visit(auto& field) {
        field("pulses_left", pulses_left_, pulses_per_packet);
        field("packet", packet_);
    }

private:
    static constexpr unsigned packet_bits = 8 * packet_size;
    // With the start and the stop bit.
    static constexpr u8 pulses_per_packet = packet_bits + 2;

    u8 pulses_left_ = 0;
    Packet packet_{};
};

}  // namespace dotwire::sgb
