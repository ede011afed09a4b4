#include "core/formats/battery/save_layout.h"

#include "core/formats/battery/half_bytes.h"

namespace dotwire {
namespace {

// Every RAM, and every padding, is a multiple of this; what is left over is a footer.
constexpr std::size_t ram_granule = 256;
// Flash carts pad to at most the largest RAM. More is no layout, and would slow every write.
constexpr std::size_t largest_padding = std::size_t{128} << 10;

std::size_t footer_size_in(std::span<const u8> bytes, const Header& header) {
    const std::size_t tail = bytes.size() % ram_granule;
    return is_clock_footer_size(header, tail) ? tail : 0;
}

bool is_packed(std::span<const u8> bytes, const Header& header) {
    return header.mapper == MapperKind::Mbc2 && bytes.size() == header.ram_size / 2;
}

// One half byte to a byte, or packed.
std::size_t decode_mbc2(std::span<const u8> bytes, bool packed, std::span<u8> ram) {
    const std::size_t cells = packed ? ram.size() : std::min(bytes.size(), ram.size());
    for (std::size_t cell = 0; cell < cells; ++cell) {
        ram[cell] = (packed ? half_byte_at(bytes, cell) : bytes[cell]) | Mbc2::unwired_bits;
    }
    return packed ? ram.size() : bytes.size();
}

void order_words(std::span<u8> ram, const Header& header, WordOrder order) {
    if (header.mapper == MapperKind::Mbc7 && order == WordOrder::HighFirst) {
        for (std::size_t offset = 0; offset + 1 < ram.size(); offset += 2) {
            std::swap(ram[offset], ram[offset + 1]);
        }
    }
}

}  // namespace

SaveLayout layout_of(std::span<const u8> bytes, const Header& header, WordOrder order) {
    SaveLayout layout{.word_order = order,
                      .packed = is_packed(bytes, header),
                      .footer_size = footer_size_in(bytes, header)};
    const std::span<const u8> body = bytes.first(bytes.size() - layout.footer_size);
    if (body.size() <= header.ram_size) {
        return layout;
    }
    const std::span<const u8> excess = body.subspan(header.ram_size);
    // A footer that is not understood has to make way for one that is.
    const std::size_t kept = excess.size() - (header.has_clock ? excess.size() % ram_granule : 0);
    if (kept <= largest_padding) {
        layout.padding.assign(excess.begin(), excess.begin() + kept);
        layout.mirrored = header.ram_size != 0 && kept >= header.ram_size && !is_filler(layout.padding) &&
                          std::ranges::equal(layout.padding, body.first(kept));
    }
    layout.incomplete = layout.padding.size() != excess.size();
    return layout;
}

bool is_filler(std::span<const u8> bytes) {
    return std::ranges::adjacent_find(bytes, std::not_equal_to()) == bytes.end();
}

std::size_t battery_save_size(const Header& header) {
    return header.has_battery ? header.ram_size + clock_footer_size(header) : 0;
}

void encode_battery_save(const Cartridge& cartridge, WallTime now, std::vector<u8>& bytes,
                         const SaveLayout& layout) {
    const std::span<const u8> ram = cartridge.ram();
    bytes.assign(ram.begin(), ram.end());
    order_words(bytes, cartridge.header(), layout.word_order);
    if (layout.packed) {
        bytes.resize(ram.size() / 2);
        pack_half_bytes(ram, bytes);
    }
    ByteWriter out(bytes);
    out.bytes(layout.padding);
    for (std::size_t offset = ram.size(); layout.mirrored && offset < bytes.size(); ++offset) {
        bytes[offset] = bytes[offset - ram.size()];
    }
    write_clock_footer(cartridge, now, layout.footer_size, out);
}

SaveFit decode_battery_save(std::span<const u8> bytes, std::optional<WallTime> now, Cartridge& cartridge,
                            WordOrder order) {
    const Header& header = cartridge.header();
    if (const std::size_t footer_size = footer_size_in(bytes, header); footer_size != 0) {
        read_clock_footer(bytes.last(footer_size), now, cartridge);
        bytes = bytes.first(bytes.size() - footer_size);
    }

    const std::span<u8> ram = cartridge.ram();
    std::size_t size = bytes.size();
    if (header.mapper == MapperKind::Mbc2) {
        size = decode_mbc2(bytes, is_packed(bytes, header), ram);
    } else {
        copy_what_fits(bytes, ram);
        order_words(ram, header, order);
    }
    if (size == ram.size()) {
        return SaveFit::Exact;
    }
    return size < ram.size() ? SaveFit::Short : SaveFit::Excess;
}

}  // namespace dotwire
