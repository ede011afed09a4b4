#pragma once

#include <span>

#include "core/net/wire/address.h"

namespace dotwire::net {

// What a waiting host tells its home network. Anybody can send one, and none holds the code. The layout
// is the same in every version, so that a host with another is listed and can say so when it is called.
struct Announcement {
    static constexpr u16 udp_port = usual_port + 1;
    static constexpr std::size_t longest_title = 32;

    // Where the sender listens.
    u16 port = 0;
    u8 players = 0;
    u8 players_wanted = 0;
    std::string title;

    bool operator==(const Announcement&) const = default;
};

std::vector<u8> encode_announcement(const Announcement& announcement);
std::optional<Announcement> parse_announcement(std::span<const u8> datagram);

}  // namespace dotwire::net
