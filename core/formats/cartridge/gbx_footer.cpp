#include "core/formats/cartridge/gbx_footer.h"

#include <algorithm>
#include <array>

#include "core/text/bytes.h"
#include "core/text/message.h"

namespace dotwire {
namespace {

constexpr std::size_t shortest_footer = 64;
// The footer's size, its major and minor version, and "GBX!".
constexpr std::size_t trailer_size = 16;

MapperKind mapper_named(std::string_view name, const std::filesystem::path& file) {
    using enum MapperKind;
    constexpr auto names = std::to_array<std::pair<std::string_view, MapperKind>>({
        {"ROM", None},
        {"MBC1", Mbc1},
        {"MB1M", Mbc1Multicart},
        {"MBC2", Mbc2},
        {"MBC3", Mbc3},
        {"MBC5", Mbc5},
        {"MBC6", Mbc6},
        {"MBC7", Mbc7},
        {"MMM1", Mmm01},
        {"HUC1", Huc1},
        {"HUC3", Huc3},
        {"WISD", WisdomTree},
        {"CAMR", PocketCamera},
        {"TPP1", Tpp1},
        {"M161", M161},
        {"SAM1", SachenMmc1},
        {"SAM2", SachenMmc2},
        {"TAM5", Tama5},
    });
    name = name.substr(0, std::min(name.find('\0'), name.find(' ')));
    const auto* found = std::ranges::find_if(names, [&](const auto& each) { return each.first == name; });
    if (found == names.end()) {
        throw Error(translatable("core", "%1 needs the %2 mapper, which Dotwire does not have."), file, name);
    }
    return found->second;
}

std::size_t big_endian(ByteReader& in) {
    return __builtin_bswap32(in.number<u32>());
}

}  // namespace

bool has_gbx_footer(std::span<const u8> bytes) {
    return bytes.size() >= header_offset::end + shortest_footer && text_of(bytes).ends_with("GBX!");
}

std::optional<BoardSpec> take_gbx_footer(std::vector<u8>& bytes, const std::filesystem::path& file) {
    if (!has_gbx_footer(bytes)) {
        return std::nullopt;
    }
    ByteReader trailer{std::span(bytes).last(trailer_size)};
    const std::size_t size = big_endian(trailer);
    if (big_endian(trailer) != 1 || size < shortest_footer || size > bytes.size() - header_offset::end) {
        throw Error(translatable("core", "%1 has a GBX footer that is damaged, or of an unknown version."),
                    file);
    }

    ByteReader footer{std::span(bytes).last(size)};
    BoardSpec board;
    board.mapper = mapper_named(footer.text(4), file);
    const std::span<const u8> flags = footer.bytes(4);
    board.has_battery = flags[0] != 0;
    board.has_rumble = flags[1] != 0;
    board.has_clock = flags[2] != 0;
    const std::size_t rom_size = big_endian(footer);
    board.ram_size = big_endian(footer);
    bytes.resize(bytes.size() - size);
    if (rom_size >= smallest_rom_size) {
        bytes.resize(std::min(bytes.size(), rom_size));
    }
    return board;
}

}  // namespace dotwire
