#pragma once

#include <variant>
#include <vector>

#include "core/net/input_log.h"
#include "core/net/lineup.h"
#include "core/net/wire/key_exchange.h"

// What a host and a guest say to each other. Each packet lists its fields once, with their limits, for
// both writing and reading.
namespace dotwire::net {

inline constexpr std::size_t largest_packet = std::size_t{4} << 20;
inline constexpr i64 last_frame = i64{1} << 48;

enum class Cause : u8 { Left, OtherVersion, NoCartridge, BadPacket, Mismatch, NoRoom, Silence };

struct CartridgeId {
    Block hash{};
    // Only ever shown.
    std::string title;

    bool operator==(const CartridgeId&) const = default;
    void visit(auto& field) {
        field(hash);
        field(title, 32);
    }
};

// A guest's first packet, with a cartridge for each of its players.
struct Hello {
    u32 emulation_version = 0;
    std::vector<CartridgeId> cartridges;

    void visit(auto& field) {
        field(emulation_version);
        field(cartridges, most_players);
    }
};

// Who is there so far. The host sends a new one with each change, which voids all that named the last.
struct Roster {
    u32 number = 0;
    Terms terms;
    // One for each player.
    std::vector<CartridgeId> cartridges;
    Players yours;

    void visit(auto& field) {
        field(number);
        field(terms.players, 2, most_players);
        field(terms.wiring, Wiring::Cable, Wiring::OneConsole);
        field(cartridges, most_players);
        field(yours);
    }
};

// From a guest: it has all the cartridges. From the host: everyone has, so the states are due.
struct Ready {
    u32 roster = 0;

    void visit(auto& field) { field(roster); }
};

// A player's console, with its model and its cartridge's RAM and clock.
struct ConsoleState {
    u32 roster = 0;
    u8 player = 0;
    std::vector<u8> packed;

    void visit(auto& field) {
        field(roster);
        field(player, 0, most_players - 1);
        field(packed, largest_packet);
    }
};

struct InputRun {
    static constexpr i64 longest = InputLog::kept / 2;

    u8 player = 0;
    i64 first = 0;
    std::vector<PlayerInput> inputs;

    void visit(auto& field) {
        field(player, 0, most_players - 1);
        field(first, 0, last_frame);
        field(inputs, longest);
    }
};

// Sent over and over, each time with the inputs that the other has not yet acknowledged: a guest's own,
// or from the host those of everyone else.
struct Inputs {
    static constexpr i16 greatest_lead = 255;

    // Grows with each load, rewind or departure, after which frames count from 0 again.
    u32 epoch = 0;
    // How many of each player's inputs the sender has.
    std::array<u64, most_players> acknowledged{};
    // Where the sender is, and how far that is ahead of where it last knew the other to be.
    i64 frame = 0;
    i16 lead = 0;
    std::vector<InputRun> runs{};

    void visit(auto& field) {
        field(epoch);
        field(acknowledged);
        field(frame, 0, last_frame);
        field(lead, -greatest_lead, greatest_lead);
        field(runs, most_players - 1);
    }
};

// The session's hash at the start of a confirmed frame.
struct Checksum {
    u32 epoch = 0;
    i64 frame = 0;
    u64 hash = 0;

    bool operator==(const Checksum&) const = default;
    void visit(auto& field) {
        field(epoch);
        field(frame, 0, last_frame);
        field(hash);
    }
};

// The change with the higher number holds, and of two with the same number the one that the host has.
struct Pause {
    u32 number = 0;
    bool paused = false;

    void visit(auto& field) {
        field(number);
        field(paused, false, true);
    }
};

// To rewind, or to load a state.
struct Ask {
    static constexpr i16 least_seconds = 2;
    static constexpr i16 most_seconds = 600;

    u32 epoch = 0;
    // The asker's player, plus a multiple of `most_players`.
    u32 id = 0;
    // 0 for a load.
    i16 seconds = 0;
    // On the session's clock. All go to the last checked frame that is no later.
    Time to = 0;
    std::vector<u8> packed{};

    void visit(auto& field) {
        field(epoch);
        field(id);
        field(seconds, 0, most_seconds);
        field(to, 0, never);
        field(packed, largest_packet);
    }
};

// A guest answers for itself, and then the host for all.
struct Answer {
    u32 id = 0;
    bool yes = false;

    void visit(auto& field) {
        field(id);
        field(yes, false, true);
    }
};

// Some players stop: the sender's, or those of whom the host tells. Every computer unplugs them at the start
// of `frame`, so that none keeps more of a trade than another. The runs are what the other may lack till
// then.
struct Departure {
    u32 epoch = 0;
    Players players;
    Cause cause = Cause::Left;
    i64 frame = 0;
    std::vector<InputRun> runs{};

    void visit(auto& field) {
        field(epoch);
        field(players);
        field(cause, Cause::Left, Cause::Silence);
        field(frame, 0, last_frame);
        field(runs, most_players - 1);
    }
};

// Shows that the sender is still there. The other sends it back.
struct Ping {
    u32 sent_at_ms = 0;
    bool echo = false;
    // How many certain packets the sender has had.
    u64 received = 0;

    void visit(auto& field) {
        field(sent_at_ms);
        field(echo, false, true);
        field(received);
    }
};

// Starts a call that replaces a lost one, with the number of the certain packet that follows.
struct Resume {
    u64 first = 0;

    void visit(auto& field) { field(first); }
};

struct Goodbye {
    Cause cause = Cause::Left;

    void visit(auto& field) { field(cause, Cause::Left, Cause::Silence); }
};

// A packet starts with its place in this list.
using Packet = std::variant<Hello, Roster, Ready, ConsoleState, Inputs, Checksum, Pause, Ask, Answer,
                            Departure, Ping, Resume, Goodbye>;

inline bool may_be_lost(const Packet& packet) {
    return std::holds_alternative<Inputs>(packet) || std::holds_alternative<Ping>(packet);
}

std::vector<u8> encode(Packet packet);
// Throws MalformedData unless it is one whole packet, with every field within its limits.
Packet decode(std::span<const u8> bytes);

// For a state file. The first throws Error if it would not fit a packet, the second MalformedData.
std::vector<u8> pack_state(std::span<const u8> state);
std::vector<u8> unpack_state(std::span<const u8> packed);

}  // namespace dotwire::net
