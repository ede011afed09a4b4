#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <optional>
#include <span>

namespace dotwire::libretro {

// What a state starts with. Its content follows, and then padding.
struct StateHeader {
    using Tag = std::array<char, 4>;
    static constexpr Tag file_tag{'D', 'W', 'S', 'T'};
    static constexpr Tag flat_tag{'D', 'W', 'F', 'L'};

    Tag tag;
    std::uint32_t content_size;
};
static_assert(sizeof(StateHeader) == 8 && std::endian::native == std::endian::little);

struct StateContent {
    std::span<const std::uint8_t> bytes;
    bool is_flat = false;
};

// A state with no header counts as a bare file. Nothing if it is cut short.
inline std::optional<StateContent> content_of(std::span<const std::uint8_t> state) {
    StateHeader header{};
    if (state.size() >= sizeof header) {
        std::memcpy(&header, state.data(), sizeof header);
    }
    if (header.tag != StateHeader::file_tag && header.tag != StateHeader::flat_tag) {
        return StateContent{state};
    }
    if (header.content_size > state.size() - sizeof header) {
        return std::nullopt;
    }
    return StateContent{state.subspan(sizeof header, header.content_size),
                        header.tag == StateHeader::flat_tag};
}

}  // namespace dotwire::libretro
