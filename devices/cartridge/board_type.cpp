#include "devices/cartridge/board_type.h"

#include <algorithm>
#include <array>
#include <bit>

namespace dotwire {
namespace {

using enum MapperKind;

constexpr std::size_t kib = 1024;

enum Feature : u8 { Ram = 1, Battery = 2, Clock = 4, Rumble = 8 };

struct BoardType {
    u8 code;
    MapperKind mapper;
    unsigned features;
};

constexpr auto board_types = std::to_array<BoardType>({
    {0x00, None, 0},
    {0x01, Mbc1, 0},
    {0x02, Mbc1, Ram},
    {0x03, Mbc1, Ram | Battery},
    {0x05, Mbc2, Ram},
    {0x06, Mbc2, Ram | Battery},
    {0x08, None, Ram},
    {0x09, None, Ram | Battery},
    {0x0B, Mmm01, 0},
    {0x0C, Mmm01, Ram},
    {0x0D, Mmm01, Ram | Battery},
    {0x0F, Mbc3, Clock | Battery},
    {0x10, Mbc3, Clock | Ram | Battery},
    {0x11, Mbc3, 0},
    {0x12, Mbc3, Ram},
    {0x13, Mbc3, Ram | Battery},
    {0x19, Mbc5, 0},
    {0x1A, Mbc5, Ram},
    {0x1B, Mbc5, Ram | Battery},
    {0x1C, Mbc5, Rumble},
    {0x1D, Mbc5, Rumble | Ram},
    {0x1E, Mbc5, Rumble | Ram | Battery},
    {0x20, Mbc6, Ram | Battery},
    {0x22, Mbc7, Ram | Battery},
    {0xFC, PocketCamera, Ram | Battery},
    {0xFD, Tama5, Ram | Battery},
    {0xFE, Huc3, Clock | Ram | Battery},
    {0xFF, Huc1, Ram | Battery},
});

BoardType board_type_of(u8 code) {
    const auto* found = std::ranges::find(board_types, code, &BoardType::code);
    return found != board_types.end() ? *found : BoardType{code, Unknown, 0};
}

// Zero unless the mapper itself decides how much there is.
std::size_t fixed_ram_size(MapperKind mapper) {
    switch (mapper) {
    case Mbc2: return 512;
    case Mbc6: return (32 + 1024) * kib;
    case Mbc7: return 256;
    case PocketCamera: return 128 * kib;
    default: return 0;
    }
}

std::size_t ram_size_of(const BoardType& board, u8 code) {
    if (const std::size_t fixed = fixed_ram_size(board.mapper); fixed != 0) {
        return fixed;
    }
    constexpr std::array<std::size_t, 6> sizes{0, 2 * kib, 8 * kib, 32 * kib, 128 * kib, 64 * kib};
    const std::size_t size = code < sizes.size() ? sizes[code] : 0;
    // Where type and size disagree, RAM that a game doesn't use does less harm than RAM it misses.
    return size == 0 && (board.features & Ram) != 0 ? ram_bank_size : size;
}

// Each game of an MBC1 multicart has 256 KiB and a header of its own.
bool holds_several_games(std::span<const u8> rom) {
    return rom.size() == 1024 * kib && has_valid_logo(rom.subspan(256 * kib));
}

// An overdump repeats the chip, or is filled with one value.
bool has_data_past_32_kib(std::span<const u8> rom) {
    if (rom.size() <= smallest_rom_size) {
        return false;
    }
    const auto rest = rom.subspan(smallest_rom_size);
    const bool repeats = std::equal(rest.begin(), rest.end(), rom.begin());
    const bool blank = std::equal(rest.begin() + 1, rest.end(), rest.begin());
    return !repeats && !blank;
}

// These boards claim to have no mapper; only the maker's notice, in either spelling, tells them.
bool made_by_wisdom_tree(std::span<const u8> rom) {
    using namespace std::string_view_literals;
    const std::string_view text(reinterpret_cast<const char*>(rom.data()), rom.size());
    return text.find("WISDOM TREE") != std::string_view::npos ||
           text.find("WISDOM\0TREE"sv) != std::string_view::npos;
}

// The one M161 board claims an MBC3 with RAM, but no size for that. Its games have no mapper, and each has
// a header of its own.
bool is_m161(std::span<const u8> rom) {
    if (rom.size() < 2 * smallest_rom_size || rom.size() > 8 * smallest_rom_size ||
        rom[header_offset::type] != 0x10 || rom[header_offset::ram_size] != 0) {
        return false;
    }
    for (auto game = rom; game.size() >= 2 * smallest_rom_size;) {
        game = game.subspan(smallest_rom_size);
        if (has_valid_logo(game) && game[header_offset::type] == 0) {
            return true;
        }
    }
    return false;
}

// Three fields of the header hold its signature, and four more bytes follow the header.
bool is_tpp1(std::span<const u8> rom) {
    return rom.size() >= header_offset::end + 4 && rom[header_offset::type] == 0xBC &&
           rom[header_offset::ram_size] == 0xC1 && rom[header_offset::destination] == 0x65;
}

void identify_tpp1(std::span<const u8> rom, Header& header) {
    const u8 ram_code = rom[header_offset::end + 2];
    const u8 features = rom[header_offset::end + 3];
    header.mapper = Tpp1;
    header.ram_size = ram_code == 0 ? 0 : ram_bank_size << (std::min<u8>(ram_code, 9) - 1);
    header.has_rumble = bit(features, 0);
    header.has_rumble_speeds = bit(features, 1);
    header.has_clock = bit(features, 2);
    header.has_battery = bit(features, 3);
}

constexpr bool takes_ram(MapperKind mapper) {
    return mapper != M161 && !is_sachen(mapper);
}

MapperKind mbc3_for(std::size_t rom_size, std::size_t ram_size) {
    return rom_size > 2048 * kib || ram_size > 32 * kib ? Mbc30 : Mbc3;
}

bool has_room_for_menu(std::span<const u8> rom) {
    return rom.size() > smallest_rom_size && rom.size() % smallest_rom_size == 0;
}

bool announces_mmm01(std::span<const u8> bank) {
    return board_type_of(bank[header_offset::type]).mapper == Mmm01 &&
           (has_valid_logo(bank) || has_valid_header_checksum(bank));
}

MapperKind mapper_by_content(std::span<const u8> rom, MapperKind declared, std::size_t ram_size) {
    switch (declared) {
    case None:
    case Unknown:
        if (!has_data_past_32_kib(rom)) {
            return None;
        }
        if (made_by_wisdom_tree(rom)) {
            return WisdomTree;
        }
        // Banked homebrew whose header was never filled in expects plain bank numbers at 2000.
        return declared == None ? Mbc5 : Unknown;
    case Mbc1: return holds_several_games(rom) ? Mbc1Multicart : Mbc1;
    case Mbc3: return mbc3_for(rom.size(), ram_size);
    default: return declared;
    }
}

}  // namespace

bool is_known_board_type(u8 code) {
    return board_type_of(code).mapper != Unknown;
}

MapperKind find_sachen_mapper(std::span<const u8> rom) {
    Header header;
    for (const MapperKind mapper : {SachenMmc1, SachenMmc2}) {
        header.mapper = mapper;
        if (!has_top_of_logo(rom) && has_top_of_logo(header_bytes(rom, header, Logo::Checked))) {
            return mapper;
        }
    }
    return None;
}

// An MMM01 starts from the menu in its last 32 KiB. One released menu calls itself a plain MBC3.
std::size_t find_boot_bank(std::span<const u8> rom, const std::optional<BoardSpec>& board) {
    if (!has_room_for_menu(rom)) {
        return 0;
    }
    const auto menu = rom.last(smallest_rom_size);
    const bool disguised = menu[header_offset::type] == 0x11 && has_valid_logo(menu) &&
                           board_type_of(rom[header_offset::type]).mapper != Mbc3;
    const bool found = board ? board->mapper == Mmm01 : announces_mmm01(menu) || disguised;
    return found ? rom.size() - smallest_rom_size : 0;
}

// A dumper that reads the cartridge as it wakes up gets the menu first.
void put_menu_last(std::vector<u8>& rom, const std::optional<BoardSpec>& board) {
    if (!has_room_for_menu(rom) || (board && board->mapper != Mmm01)) {
        return;
    }
    if (announces_mmm01(rom) && !announces_mmm01(std::span(rom).last(smallest_rom_size))) {
        std::rotate(rom.begin(), rom.begin() + smallest_rom_size, rom.end());
    }
    if (find_boot_bank(rom, board) != 0) {
        rom.insert(rom.end() - smallest_rom_size, std::bit_ceil(rom.size()) - rom.size(), 0xFF);
    }
}

void adopt_board(const BoardSpec& board, Header& header) {
    header.ram_size = fixed_ram_size(board.mapper);
    if (header.ram_size == 0 && board.ram_size != 0 && takes_ram(board.mapper)) {
        const std::size_t largest = (board.mapper == Tpp1 ? 2048 : 128) * kib;
        header.ram_size = std::bit_ceil(std::clamp(board.ram_size, 2 * kib, largest));
    }
    header.mapper = board.mapper == Mbc3 ? mbc3_for(header.file_size, header.ram_size) : board.mapper;
    header.declared_rom_size = header.file_size;
    header.has_battery = board.has_battery;
    header.has_clock =
        board.mapper == Huc3 || ((board.mapper == Mbc3 || board.mapper == Tpp1) && board.has_clock);
    header.has_rumble = board.has_rumble;
    header.has_rumble_speeds = board.mapper == Tpp1;
}

void identify_board(std::span<const u8> rom, u8 ram_size_code, Header& header) {
    if (is_m161(rom)) {
        header.mapper = M161;
    }
    // These have nothing but ROM, whatever their headers say.
    if (!takes_ram(header.mapper)) {
        return;
    }
    if (is_tpp1(rom)) {
        identify_tpp1(rom, header);
        return;
    }
    const BoardType board = board_type_of(header.type);
    header.ram_size = ram_size_of(board, ram_size_code);
    header.mapper =
        header.boot_bank_offset != 0 ? Mmm01 : mapper_by_content(rom, board.mapper, header.ram_size);
    header.has_battery = (board.features & Battery) != 0;
    header.has_clock = (board.features & Clock) != 0;
    header.has_rumble = (board.features & Rumble) != 0;
}

}  // namespace dotwire
