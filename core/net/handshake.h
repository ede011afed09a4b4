#pragma once

#include "core/net/transport.h"
#include "core/session/session.h"

namespace dotwire::net {

// Raise this whenever the same state and inputs can lead to another state than before.
inline constexpr u32 emulation_version = 2;

CartridgeId id_of(const Cartridge& cartridge);

// A console that is neither seen nor heard, for a state to be loaded into.
std::unique_ptr<Console> blank_console(Cartridge cartridge, Engine engine);

// How two consoles become one session on both computers: the partners compare versions, find each
// other's cartridges, and swap their consoles' states.
class Handshake {
public:
    // `session` has this player's console alone, which may play on until holds_console().
    Handshake(Transport& transport, Session& session, Role role);

    // Returns true once the partner's console has been plugged into the session. Throws Disconnect.
    bool proceed();

    // The partner's cartridge, for as long as it is missing.
    const std::optional<CartridgeId>& wanted() const { return wanted_; }
    // Returns false unless it is that one.
    bool offer(const Cartridge& cartridge);

    bool holds_console() const { return state_sent_; }

private:
    void take(const Packet& packet);
    void send_state_when_due();
    void plug_in_partner();

    Transport& transport_;
    Session& session_;
    Role role_;
    std::optional<CartridgeId> wanted_;
    std::optional<Cartridge> partner_cartridge_;
    bool partner_ready_ = false;
    bool state_sent_ = false;
    std::optional<std::vector<u8>> partner_state_;
};

}  // namespace dotwire::net
