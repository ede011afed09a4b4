#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "devices/model.h"

namespace dotwire {

inline constexpr std::size_t rom_bank_size = 0x4000;
inline constexpr std::size_t ram_bank_size = 0x2000;
inline constexpr std::size_t smallest_rom_size = 2 * rom_bank_size;

// Where things are in the first ROM bank.
namespace header_offset {
inline constexpr std::size_t logo = 0x104;
inline constexpr std::size_t title = 0x134;
inline constexpr std::size_t cgb_flag = 0x143;
inline constexpr std::size_t new_licensee = 0x144;
inline constexpr std::size_t sgb_flag = 0x146;
inline constexpr std::size_t type = 0x147;
inline constexpr std::size_t rom_size = 0x148;
inline constexpr std::size_t ram_size = 0x149;
inline constexpr std::size_t destination = 0x14A;
inline constexpr std::size_t old_licensee = 0x14B;
inline constexpr std::size_t version = 0x14C;
inline constexpr std::size_t header_checksum = 0x14D;
// No console looks further.
inline constexpr std::size_t checked_end = 0x14E;
inline constexpr std::size_t global_checksum = 0x14E;
inline constexpr std::size_t end = 0x150;
}  // namespace header_offset

enum class MapperKind : u8 {
    None,
    Mbc1,
    Mbc1Multicart,
    Mbc2,
    Mbc3,
    Mbc30,
    Mbc5,
    Mbc6,
    Mbc7,
    Mmm01,
    Huc1,
    Huc3,
    WisdomTree,
    PocketCamera,
    Tama5,
    Tpp1,
    M161,
    SachenMmc1,
    SachenMmc2,
    Unknown,
};

std::string_view name_of(MapperKind mapper);

enum class ColorSupport : u8 { None, Enhanced, Required };

// What is on a board, where something other than the header tells.
struct BoardSpec {
    MapperKind mapper = MapperKind::None;
    std::size_t ram_size = 0;
    bool has_battery = false;
    bool has_clock = false;
    bool has_rumble = false;
};

// What a cartridge is: its header's claims, corrected where the content shows better.
struct Header {
    // Printable ASCII only.
    std::string title;
    // Where the bank that the console starts from lies in the ROM: not zero only on an MMM01.
    std::size_t boot_bank_offset = 0;

    u8 type = 0;
    MapperKind mapper = MapperKind::None;
    bool has_battery = false;
    bool has_clock = false;
    bool has_rumble = false;
    // The motor is more than on or off.
    bool has_rumble_speeds = false;

    std::size_t file_size = 0;
    // Zero if the header's size code means nothing.
    std::size_t declared_rom_size = 0;
    // Everything that the game can store: RAM, EEPROM or flash.
    std::size_t ram_size = 0;

    ColorSupport color = ColorSupport::None;
    bool supports_sgb = false;
    bool japanese = false;
    u8 version = 0;
    // Two characters: the new licensee code, or the old one in hex.
    std::string licensee;

    bool logo_valid = false;
    // All that a CGB checks of it.
    bool logo_top_valid = false;
    u8 header_checksum = 0;
    u8 computed_header_checksum = 0;
    u16 global_checksum = 0;

    bool header_checksum_valid() const { return header_checksum == computed_header_checksum; }
    Model preferred_model() const { return color == ColorSupport::None ? Model::Dmg : Model::CgbE; }
};

// `rom` is the file as it is; it may be of any size.
Header parse_header(std::span<const u8> rom, const std::optional<BoardSpec>& board = {});

// The first bank up to the end of its header, as the boot ROM reads it. A board that hides its maker's logo
// from the check gives one logo to be shown, and another to be checked.
using HeaderBytes = std::array<u8, header_offset::end>;
enum class Logo : u8 { Shown, Checked };
HeaderBytes header_bytes(std::span<const u8> rom, const Header& header, Logo logo);

// These look at the header of the bank that `bank` starts with, and are false if it is too short.
bool has_valid_logo(std::span<const u8> bank);
bool has_top_of_logo(std::span<const u8> bank);
bool has_valid_header_checksum(std::span<const u8> bank);

// No console checks this sum, and it takes a pass over the whole ROM, so Header leaves it out.
u16 compute_global_checksum(std::span<const u8> rom, const Header& header);

}  // namespace dotwire
