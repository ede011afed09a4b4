#pragma once

#include <algorithm>
#include <array>
#include <numeric>
#include <span>

#include "devices/cartridge/header.h"

namespace dotwire {

// The six packets in which a Super Game Boy's boot ROM sends the header to the SNES. Each is a command, a
// sum and 14 bytes.
inline std::array<u8, 96> header_packets(std::span<const u8> header) {
    constexpr std::size_t header_end = 0x150;
    std::array<u8, 96> packets{};
    for (std::size_t number = 0; number < 6; ++number) {
        const std::size_t start = header_offset::logo + 14 * number;
        const auto part = header.subspan(start, std::min<std::size_t>(14, header_end - start));
        u8* packet = &packets[16 * number];
        packet[0] = static_cast<u8>(0xF1 + 2 * number);
        packet[1] = static_cast<u8>(std::accumulate(part.begin(), part.end(), 0));
        std::ranges::copy(part, packet + 2);
    }
    return packets;
}

}  // namespace dotwire
