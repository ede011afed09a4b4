#include "core/net/packets.h"

#include <zstd.h>

#include "core/formats/state/state_file.h"
#include "core/text/bytes.h"
#include "devices/cartridge/mappers/mbc7.h"

namespace dotwire::net {
namespace {

template <typename Value>
concept Scalar = std::is_integral_v<Value> || std::is_enum_v<Value>;

// Flags and enumerations travel as a byte, which is checked before it becomes one of them.
template <Scalar Value>
using Stored = std::conditional_t<std::is_enum_v<Value> || std::is_same_v<Value, bool>, u8, Value>;

void visit_element(auto& element, auto& field) {
    if constexpr (std::is_same_v<decltype(element), PlayerInput&>) {
        field(element.buttons);
        field(element.tilt_right, -full_tilt, full_tilt);
        field(element.tilt_down, -full_tilt, full_tilt);
        field(element.replug, false, true);
    } else if constexpr (std::is_class_v<std::remove_reference_t<decltype(element)>>) {
        element.visit(field);
    } else {
        field(element);
    }
}

class Writer {
public:
    explicit Writer(std::vector<u8>& bytes) : out_(bytes) {}

    template <Scalar Value>
    void operator()(Value value, auto... /*limits*/) {
        out_.number<Stored<Value>>(static_cast<Stored<Value>>(value));
    }

    void operator()(Players& players) { out_.number<u8>(static_cast<u8>(players.to_ulong())); }

    template <std::ranges::range Row>
    void operator()(Row& row, auto... most) {
        if constexpr (sizeof...(most) > 0) {
            out_.number<u32>(static_cast<u32>(row.size()));
        }
        for (auto& element : row) {
            visit_element(element, *this);
        }
    }

private:
    ByteWriter out_;
};

class Reader {
public:
    explicit Reader(ByteReader& in) : in_(in) {}

    void operator()(std::integral auto& value) {
        value = in_.number<std::remove_reference_t<decltype(value)>>();
    }

    template <Scalar Value>
    void operator()(Value& value, auto least, auto most) {
        const auto stored = in_.number<Stored<Value>>();
        require_well_formed(stored >= static_cast<Stored<Value>>(least) &&
                            stored <= static_cast<Stored<Value>>(most));
        value = static_cast<Value>(stored);
    }

    // Never none.
    void operator()(Players& players) {
        u8 bits = 0;
        (*this)(bits, 1, (1U << most_players) - 1);
        players = bits;
    }

    template <std::ranges::range Row>
    void operator()(Row& row, auto... most) {
        if constexpr (sizeof...(most) > 0) {
            const std::size_t size = in_.number<u32>();
            require_well_formed(size <= std::min({in_.rest().size(), static_cast<std::size_t>(most)...}));
            row.resize(size);
        }
        for (auto& element : row) {
            visit_element(element, *this);
        }
    }

private:
    ByteReader& in_;
};

template <std::size_t Place = 0>
Packet blank_packet(std::size_t kind) {
    if constexpr (Place < std::variant_size_v<Packet>) {
        return kind == Place ? Packet(std::in_place_index<Place>) : blank_packet<Place + 1>(kind);
    } else {
        throw MalformedData();
    }
}

}  // namespace

std::vector<u8> encode(Packet packet) {
    std::vector<u8> bytes{static_cast<u8>(packet.index())};
    Writer writer(bytes);
    std::visit([&](auto& content) { content.visit(writer); }, packet);
    return bytes;
}

Packet decode(std::span<const u8> bytes) {
    require_well_formed(bytes.size() <= largest_packet);
    ByteReader in(bytes);
    Packet packet = blank_packet(in.number<u8>());
    Reader reader(in);
    std::visit([&](auto& content) { content.visit(reader); }, packet);
    require_well_formed(in.empty());
    return packet;
}

std::vector<u8> pack_state(std::span<const u8> state) {
    constexpr std::size_t room_for_the_header = 32;
    std::vector<u8> packed(std::min(ZSTD_compressBound(state.size()), largest_packet - room_for_the_header));
    const std::size_t size =
        ZSTD_compress(packed.data(), packed.size(), state.data(), state.size(), ZSTD_CLEVEL_DEFAULT);
    if (ZSTD_isError(size) != 0) {
        throw Error(translatable("net", "The state is over %1 MiB when packed, which is too large to send."),
                    largest_packet >> 20);
    }
    packed.resize(size);
    return packed;
}

std::vector<u8> unpack_state(std::span<const u8> packed) {
    // zstd's values for "unknown" and "error" are huge.
    const auto size = ZSTD_getFrameContentSize(packed.data(), packed.size());
    require_well_formed(size <= largest_state_file);
    std::vector<u8> state(size);
    require_well_formed(ZSTD_decompress(state.data(), state.size(), packed.data(), packed.size()) == size);
    return state;
}

}  // namespace dotwire::net
