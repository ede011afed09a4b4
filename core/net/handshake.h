#pragma once

#include "core/net/party.h"

namespace dotwire::net {

// Raise this whenever the same state and inputs can lead to another state than before.
inline constexpr u32 emulation_version = 3;

CartridgeId id_of(const Cartridge& cartridge);

// For a state to be loaded into. Unless it is `shown`, it is neither seen nor heard.
std::unique_ptr<Console> blank_console(Cartridge cartridge, Engine engine, bool shown = false);

// How the consoles of several computers become one session on each: the host gathers the players, everyone
// finds all the cartridges, and the consoles' states are handed round. This is what host and guest share.
class Handshake {
public:
    virtual ~Handshake() = default;

    // A guest has one partner.
    virtual void add(std::shared_ptr<Transport> partner) = 0;
    // Gives the party once all consoles are in the session. Throws Disconnect.
    virtual std::optional<Party> proceed() = 0;
    // Only a host has a say. It waits for at least one guest, and for those who are there.
    virtual void set_terms(Terms /*terms*/) {}

    // A guest's is empty until the host has answered.
    const Roster& roster() const { return roster_; }
    bool has_room() const { return roster_.cartridges.size() < roster_.terms.players; }

    // Another player's cartridge, for as long as it is missing.
    const CartridgeId* wanted() const;
    // Returns false unless it is a missing one.
    bool offer(const Cartridge& cartridge);

    // Until then the session may play on.
    bool holds_session() const { return holds_session_; }

protected:
    // `session` has this computer's consoles alone.
    explicit Handshake(Session& session);

    const std::vector<CartridgeId>& own_cartridges() const { return own_cartridges_; }
    void use(Roster roster);
    // Those whose consoles the match needs.
    Players needed() const;

    // Stops the session, and gives those of its states that are needed. Nothing while that has to wait.
    std::optional<std::vector<ConsoleState>> hold_session();
    // For a player among `senders`. Throws MalformedData.
    void load(const ConsoleState& state, Players senders);
    bool has_all_consoles() const { return (needed() & ~roster_.yours) == loaded_; }
    Party gather(std::vector<Partner> partners);

private:
    const Cartridge* find(const CartridgeId& id) const;

    Session& session_;
    std::vector<CartridgeId> own_cartridges_;
    std::vector<std::pair<Block, Cartridge>> shelf_;
    Roster roster_;
    bool holds_session_ = false;
    Party::Consoles others_;
    Players loaded_;
};

std::unique_ptr<Handshake> host_handshake(Session& session, Terms terms,
                                          std::function<void(const Message&)> note);
std::unique_ptr<Handshake> guest_handshake(Session& session);

}  // namespace dotwire::net
