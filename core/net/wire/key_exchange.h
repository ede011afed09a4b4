#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>

#include "devices/types.h"

namespace dotwire::net {

// Each guest talks to the host alone, who is player 1.
enum class Role : u8 { Host, Guest };

using Block = std::array<u8, 32>;

// Eight random digits.
std::string make_join_code();
Block random_block();
// BLAKE2b.
Block digest_of(std::span<const u8> bytes);
// Takes the same time wherever they differ.
bool same_secret(std::span<const u8> claimed, const Block& secret);

// What a guest who has been cut off comes back with. Only that guest and the host know the secret.
struct Ticket {
    Block name;
    Block secret;
};

// The same at both ends if they had the same code, and unrelated if not.
struct Keys {
    Block own_proof;
    Block partner_proof;
    Block sending;
    Block receiving;
    Ticket ticket;
};

// Turns a short code into strong keys, in the manner of CPace: Diffie-Hellman in ristretto255, from a
// generator that the code picks. What crosses the network is no help in guessing the code, so each
// guess takes a call of its own.
class KeyExchange {
public:
    // `salt` is new for each call, and public.
    KeyExchange(Role role, std::string_view code, const Block& salt);

    const Block& share() const { return share_; }
    // Nothing if the partner's share is not a usable point.
    std::optional<Keys> finish(const Block& partner_share) const;

private:
    Role role_;
    Block salt_;
    Block scalar_{};
    Block share_{};
};

}  // namespace dotwire::net
