#pragma once

#include <algorithm>

#include "devices/sgb/commands.h"

namespace dotwire::sgb {

// The last packets, for a debugger. It is output: nothing that is emulated depends on it.
class PacketLog {
public:
    static constexpr std::size_t capacity = 64;

    struct Entry {
        Time time;
        // 0 for the first packet of a command.
        u8 part;
        std::span<const u8> bytes;
    };

    void add(Time time, u8 part, const Packet& packet) {
        const std::size_t slot = count_++ % capacity;
        times_[slot] = time;
        parts_[slot] = part;
        std::ranges::copy(packet, &bytes_[slot * packet_size]);
    }

    std::size_t size() const { return std::min<std::size_t>(count_, capacity); }
    // The oldest is 0.
    Entry operator[](std::size_t index) const {
        const std::size_t slot = (count_ - size() + index) % capacity;
        return {times_[slot], parts_[slot], std::span(bytes_).subspan(slot * packet_size, packet_size)};
    }

    void visit(auto& field) {
        field.output("count", count_);
        field.output("times", times_);
        field.output("parts", parts_);
        field.output("bytes", bytes_);
    }

private:
    u32 count_ = 0;
    std::array<Time, capacity> times_{};
    std::array<u8, capacity> parts_{};
    std::array<u8, capacity * packet_size> bytes_{};
};

}  // namespace dotwire::sgb
