#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "devices/types.h"

// The link protocol of the emulator BGB, version 1.4. See docs/other-programs.md.
namespace dotwire::bgb {

// These, and the fields of a packet, have the specification's names.
enum class Command : u8 {
    Version = 1,
    Joypad = 101,
    // A byte from the side that drives the clock.
    Sync1 = 104,
    // The other side's byte.
    Sync2 = 105,
    // With b2 = 1, the other side was not listening; with 0, only a timestamp.
    Sync3 = 106,
    Status = 108,
    WantDisconnect = 109,
};

struct Packet {
    static constexpr std::size_t size = 8;

    Command command{};
    u8 b2 = 0;
    u8 b3 = 0;
    u8 b4 = 0;
    u32 i1 = 0;

    void append_to(std::vector<u8>& bytes) const;
    bool operator==(const Packet&) const = default;
};

// Finds the packets in a stream, however that was cut.
class PacketReader {
public:
    // Takes bytes from the front, up to the end of a packet.
    std::optional<Packet> take(std::span<const u8>& bytes);

private:
    std::array<u8, Packet::size> bytes_{};
    std::size_t filled_ = 0;
};

}  // namespace dotwire::bgb
