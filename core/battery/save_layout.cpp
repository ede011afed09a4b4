#include "core/battery/save_layout.h"

namespace dotwire {
namespace {

// Every RAM, and every padding, is a multiple of this; what is left over is a footer.
constexpr std::size_t ram_granule = 256;

// One half byte to a byte, or packed in pairs with the first in the low half.
std::size_t decode_mbc2(std::span<const u8> bytes, std::span<u8> ram) {
    const bool packed = bytes.size() == ram.size() / 2;
    const std::size_t cells = packed ? ram.size() : std::min(bytes.size(), ram.size());
    for (std::size_t cell = 0; cell < cells; ++cell) {
        ram[cell] = (packed ? bytes[cell / 2] >> (cell % 2 * 4) : bytes[cell]) | Mbc2::unwired_bits;
    }
    return packed ? ram.size() : bytes.size();
}

}  // namespace

std::size_t battery_save_size(const Header& header) {
    return header.has_battery ? header.ram_size + clock_footer_size(header) : 0;
}

void encode_battery_save(const Cartridge& cartridge, WallTime now, std::vector<u8>& bytes) {
    bytes.assign(cartridge.ram().begin(), cartridge.ram().end());
    ByteWriter out(bytes);
    write_clock_footer(cartridge, now, out);
}

SaveFit decode_battery_save(std::span<const u8> bytes, std::optional<WallTime> now, Cartridge& cartridge) {
    if (const std::size_t tail = bytes.size() % ram_granule; is_clock_footer_size(cartridge.header(), tail)) {
        read_clock_footer(bytes.last(tail), now, cartridge);
        bytes = bytes.first(bytes.size() - tail);
    }

    const std::span<u8> ram = cartridge.ram();
    std::size_t size = bytes.size();
    if (cartridge.header().mapper == MapperKind::Mbc2) {
        size = decode_mbc2(bytes, ram);
    } else {
        copy_what_fits(bytes, ram);
    }
    if (size == ram.size()) {
        return SaveFit::Exact;
    }
    return size < ram.size() ? SaveFit::Short : SaveFit::Excess;
}

}  // namespace dotwire
