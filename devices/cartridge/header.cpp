#include "devices/cartridge/header.h"

#include <array>
#include <numeric>

#include "devices/cartridge/board_type.h"
#include "devices/cartridge/mappers/sachen.h"

namespace dotwire {
namespace {

namespace at = header_offset;

constexpr u8 see_new_licensee = 0x33;
constexpr std::size_t logo_size = at::title - at::logo;

u8 header_checksum_of(std::span<const u8> bank) {
    u8 sum = 0;
    for (std::size_t offset = at::title; offset < at::header_checksum; ++offset) {
        sum = static_cast<u8>(sum - bank[offset] - 1);
    }
    return sum;
}

// The logo is Nintendo's, so only FNV-1a hashes of it are kept here.
u32 logo_hash(std::span<const u8> bank, std::size_t size) {
    if (bank.size() < at::checked_end) {
        return 0;
    }
    u32 hash = 0x811C9DC5;
    for (const u8 byte : bank.subspan(at::logo, size)) {
        hash = (hash ^ byte) * 0x01000193;
    }
    return hash;
}

std::string printable(std::span<const u8> bytes) {
    std::string text;
    for (const u8 byte : bytes) {
        if (byte == 0) {
            break;
        }
        text += byte >= ' ' && byte <= '~' ? static_cast<char>(byte) : '?';
    }
    text.erase(text.find_last_not_of(' ') + 1);
    return text;
}

std::string licensee_of(std::span<const u8> bank) {
    const u8 code = bank[at::old_licensee];
    if (code == see_new_licensee) {
        return printable(bank.subspan(at::new_licensee, 2));
    }
    constexpr std::string_view digits = "0123456789ABCDEF";
    return {digits[code >> 4], digits[code & 0x0F]};
}

ColorSupport color_support_of(u8 flag) {
    if (!bit(flag, 7)) {
        return ColorSupport::None;
    }
    return bit(flag, 6) ? ColorSupport::Required : ColorSupport::Enhanced;
}

}  // namespace

std::string_view name_of(MapperKind mapper) {
    constexpr auto names = std::to_array<std::string_view>(
        {"none",  "MBC1", "MBC1 multicart", "MBC2",        "MBC3",        "MBC30",       "MBC5",
         "MBC6",  "MBC7", "MMM01",          "HuC1",        "HuC3",        "Wisdom Tree", "Pocket Camera",
         "TAMA5", "TPP1", "M161",           "Sachen MMC1", "Sachen MMC2", "unknown"});
    return names[static_cast<std::size_t>(mapper)];
}

HeaderBytes header_bytes(std::span<const u8> rom, const Header& header, Logo logo) {
    const bool scrambled = is_sachen(header.mapper);
    const bool second_logo = (header.mapper == MapperKind::SachenMmc1) == (logo == Logo::Shown);
    HeaderBytes bytes{};
    for (u16 address = 0; address < at::end; ++address) {
        const bool diverted = second_logo && address >= at::logo && address < at::title;
        const std::size_t offset = scrambled
                                       ? Sachen::scrambled(address) | (diverted ? Sachen::second_logo : 0)
                                       : header.boot_bank_offset + address;
        bytes[address] = offset < rom.size() ? rom[offset] : 0;
    }
    return bytes;
}

bool has_valid_logo(std::span<const u8> bank) {
    return logo_hash(bank, logo_size) == 0x016BAD3F;
}

bool has_top_of_logo(std::span<const u8> bank) {
    return logo_hash(bank, logo_size / 2) == 0x14BDDD1B;
}

bool has_valid_header_checksum(std::span<const u8> bank) {
    return bank.size() >= at::checked_end && header_checksum_of(bank) == bank[at::header_checksum];
}

u16 compute_global_checksum(std::span<const u8> rom, const Header& header) {
    const unsigned sum = std::accumulate(rom.begin(), rom.end(), 0U);
    return static_cast<u16>(sum - (header.global_checksum >> 8) - (header.global_checksum & 0xFF));
}

Header parse_header(std::span<const u8> rom, const std::optional<BoardSpec>& board) {
    Header header;
    header.file_size = rom.size();
    header.boot_bank_offset = find_boot_bank(rom, board);
    header.mapper = board ? board->mapper : find_sachen_mapper(rom);
    const HeaderBytes bank = header_bytes(rom, header, Logo::Checked);

    header.color = color_support_of(bank[at::cgb_flag]);
    const std::size_t title_end = header.color == ColorSupport::None ? at::new_licensee : at::cgb_flag;
    header.title = printable(std::span(bank).subspan(at::title, title_end - at::title));
    header.type = bank[at::type];
    header.declared_rom_size = bank[at::rom_size] <= 8 ? smallest_rom_size << bank[at::rom_size] : 0;
    header.supports_sgb = bank[at::sgb_flag] == 3 && bank[at::old_licensee] == see_new_licensee;
    header.japanese = bank[at::destination] == 0;
    header.version = bank[at::version];
    header.licensee = licensee_of(bank);
    header.logo_valid = has_valid_logo(bank);
    header.logo_top_valid = has_top_of_logo(bank);
    header.header_checksum = bank[at::header_checksum];
    header.computed_header_checksum = header_checksum_of(bank);
    header.global_checksum = static_cast<u16>(bank[at::global_checksum] << 8 | bank[at::global_checksum + 1]);
    board ? adopt_board(*board, header) : identify_board(rom, bank[at::ram_size], header);
    return header;
}

}  // namespace dotwire
