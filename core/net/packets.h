#pragma once

#include <variant>
#include <vector>

#include "core/net/input_log.h"
#include "core/net/wire/key_exchange.h"

// What two partners say to each other. Each packet lists its fields once, with their limits, for
// both writing and reading.
namespace dotwire::net {

inline constexpr std::size_t largest_packet = std::size_t{4} << 20;
inline constexpr i64 last_frame = i64{1} << 48;

struct CartridgeId {
    Block hash{};
    // Only ever shown.
    std::string title;

    bool operator==(const CartridgeId&) const = default;
};

struct Hello {
    u32 emulation_version = 0;
    CartridgeId cartridge;

    void visit(auto& field) {
        field(emulation_version);
        field(cartridge.hash);
        field(cartridge.title, 32);
    }
};

// The sender has the other's cartridge.
struct Ready {
    void visit(auto& /*field*/) {}
};

// The sender's console, with its model and its cartridge's RAM and clock.
struct ConsoleState {
    std::vector<u8> packed;

    void visit(auto& field) { field(packed, largest_packet); }
};

// Sent over and over, each time with all the inputs that the other has not yet acknowledged.
struct Inputs {
    static constexpr i64 most = 128;
    static constexpr i16 greatest_lead = 255;

    // Grows with each load or rewind, after which frames count from 0 again.
    u32 epoch = 0;
    i64 acknowledged = 0;
    // Where the sender is, and how far that is ahead of where it last knew the other to be.
    i64 frame = 0;
    i16 lead = 0;
    i64 first = 0;
    std::vector<Input> inputs;

    void visit(auto& field) {
        field(epoch);
        field(acknowledged, 0, last_frame);
        field(frame, 0, last_frame);
        field(lead, -greatest_lead, greatest_lead);
        field(first, 0, last_frame);
        field(inputs, most);
    }
};

// The hashes of both consoles at the start of a confirmed frame.
struct Checksum {
    u32 epoch = 0;
    i64 frame = 0;
    std::array<u64, 2> hashes{};

    bool operator==(const Checksum&) const = default;
    void visit(auto& field) {
        field(epoch);
        field(frame, 0, last_frame);
        field(hashes);
    }
};

// The change with the higher number holds, and of two with the same number the host's.
struct Pause {
    u32 number = 0;
    bool paused = false;

    void visit(auto& field) {
        field(number);
        field(paused, false, true);
    }
};

struct AskToRewind {
    static constexpr i16 least_seconds = 2;
    static constexpr i16 most_seconds = 600;

    // On the session's clock. Both go to the last checked frame that is no later.
    Time to = 0;
    i16 seconds = 0;

    void visit(auto& field) {
        field(to, 0, never);
        field(seconds, least_seconds, most_seconds);
    }
};

struct AskToLoad {
    std::vector<u8> packed;

    void visit(auto& field) { field(packed, largest_packet); }
};

struct Answer {
    bool yes = false;

    void visit(auto& field) { field(yes, false, true); }
};

// The sender stops playing. Both end at the start of the frame that follows these inputs, which are those
// that the other may lack, so that neither keeps more of a trade than the other.
struct LastInputs {
    u32 epoch = 0;
    i64 first = 0;
    std::vector<Input> inputs;

    void visit(auto& field) {
        field(epoch);
        field(first, 0, last_frame);
        field(inputs, Inputs::most);
    }
};

// Shows that the sender is still there. The other sends it back.
struct Ping {
    u32 sent_at_ms = 0;
    bool echo = false;

    void visit(auto& field) {
        field(sent_at_ms);
        field(echo, false, true);
    }
};

enum class Cause : u8 { Left, OtherVersion, NoCartridge, BadPacket, Mismatch, Silence };

struct Goodbye {
    Cause cause = Cause::Left;

    void visit(auto& field) { field(cause, Cause::Left, Cause::Silence); }
};

// A packet starts with its place in this list.
using Packet = std::variant<Hello, Ready, ConsoleState, Inputs, Checksum, Pause, AskToRewind, AskToLoad,
                            Answer, Ping, Goodbye, LastInputs>;

std::vector<u8> encode(Packet packet);
// Throws MalformedData unless it is one whole packet, with every field within its limits.
Packet decode(std::span<const u8> bytes);

// For a state file. The first throws Error if it would not fit a packet, the second MalformedData.
std::vector<u8> pack_state(std::span<const u8> state);
std::vector<u8> unpack_state(std::span<const u8> packed);

}  // namespace dotwire::net
